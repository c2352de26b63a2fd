/** Holds a stored judgement against today's rules, and stores nothing. */
package org.gradewatch.monitoring.programs.recomputation;
