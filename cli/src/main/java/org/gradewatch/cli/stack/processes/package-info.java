/** Starts, restarts and stops child processes, and leaves none behind. */
package org.gradewatch.cli.stack.processes;
