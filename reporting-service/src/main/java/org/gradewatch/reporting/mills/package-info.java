/** The pages of the mill register, and each mill's own page. */
package org.gradewatch.reporting.mills;
