/** The pages of sampling plans: drawing one, its progress, collection, pick lists and labels. */
package org.gradewatch.reporting.sampling;
