/** What an engineer asks of a program, such as a waiver or a move to another version. */
package org.gradewatch.monitoring.programs.actions;
