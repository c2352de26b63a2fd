/** The command that draws a sample's mills. */
package org.gradewatch.cli.draw;
