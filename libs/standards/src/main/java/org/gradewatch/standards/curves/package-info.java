/** The peak and the slope of one piece's load curve. */
package org.gradewatch.standards.curves;
