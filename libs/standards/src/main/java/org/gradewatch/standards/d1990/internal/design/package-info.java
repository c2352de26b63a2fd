/** From characteristic values to design values (Section 12). */
package org.gradewatch.standards.d1990.internal.design;
