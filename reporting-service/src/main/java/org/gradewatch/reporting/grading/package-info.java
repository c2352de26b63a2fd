/** The pages of the stress-grading calculators (D245 and D3957). */
package org.gradewatch.reporting.grading;
