/** Which mills give a sample's pieces (D1990 7.1.1, 14.2). Start at {@link org.gradewatch.standards.d1990.sampling.MillDraw}. */
package org.gradewatch.standards.d1990.sampling;
