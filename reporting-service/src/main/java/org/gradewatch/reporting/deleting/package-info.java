/** The pages that delete a sample, a series or a study. */
package org.gradewatch.reporting.deleting;
