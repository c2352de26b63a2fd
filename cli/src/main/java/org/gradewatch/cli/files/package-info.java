/** Reads the files that a command is given, and sends them to a running system. */
package org.gradewatch.cli.files;
