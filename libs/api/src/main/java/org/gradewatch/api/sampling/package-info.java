/** Sampling plans, and each mill's pick list. */
package org.gradewatch.api.sampling;
