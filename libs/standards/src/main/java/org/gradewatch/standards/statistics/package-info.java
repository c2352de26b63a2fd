/** Order statistics, rank tests and the other statistics that the standards call for. */
package org.gradewatch.standards.statistics;
