/** The sign-off of Stage 2 and 3 results, and the waits of a program for sign-offs. */
package org.gradewatch.monitoring.programs.results;
