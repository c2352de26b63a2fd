/**
 * Design values from tests of full-size lumber (D1990 Sections 7 to 12). Start at
 * {@link org.gradewatch.standards.d1990.Derivation}.
 */
package org.gradewatch.standards.d1990;
