/**
 * The characteristic values of each grade: tested, checked against its cells, estimated or modelled (Sections 9 to
 * 11).
 */
package org.gradewatch.standards.d1990.internal.characteristic;
