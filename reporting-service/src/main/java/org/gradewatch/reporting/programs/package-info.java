/** The pages of programs: their standing, verdicts and history, and the engineer's forms. */
package org.gradewatch.reporting.programs;
