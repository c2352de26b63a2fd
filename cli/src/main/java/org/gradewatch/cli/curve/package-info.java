/** The command that reads one piece's load curve. */
package org.gradewatch.cli.curve;
