/** Simulated wood, written to files or sent as a rig would, and the error rates measured on it. */
package org.gradewatch.cli.simulate;
