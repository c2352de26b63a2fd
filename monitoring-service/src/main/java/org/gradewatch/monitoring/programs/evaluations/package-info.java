/** Stage 2: testing whether a response has removed a shift. */
package org.gradewatch.monitoring.programs.evaluations;
