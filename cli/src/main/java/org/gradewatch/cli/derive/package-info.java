/** {@code derive} and {@code summary}: design values and statistics from files, with the options of a derivation. */
package org.gradewatch.cli.derive;
