/** Files the adjusted pieces by test cell (3.2.11), and describes each cell (5.1.1). */
package org.gradewatch.standards.d1990.internal.cells;
