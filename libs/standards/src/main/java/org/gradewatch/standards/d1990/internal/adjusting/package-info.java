/** Brings one piece to the standard conditions (Section 8, Annex A1). */
package org.gradewatch.standards.d1990.internal.adjusting;
