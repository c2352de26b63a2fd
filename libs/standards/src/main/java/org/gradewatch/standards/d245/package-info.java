/** Strength ratios and allowable properties of visually graded lumber, from clear wood (D245). */
package org.gradewatch.standards.d245;
