/** The {@code gradewatch} command, which gathers the commands below it and turns their failures into exit codes. */
package org.gradewatch.cli;
