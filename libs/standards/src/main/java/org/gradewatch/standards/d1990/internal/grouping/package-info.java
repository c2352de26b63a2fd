/** Finds the species that control a group (Section 10). */
package org.gradewatch.standards.d1990.internal.grouping;
