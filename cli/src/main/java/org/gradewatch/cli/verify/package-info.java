/** Checks, with no server, that a file which left the system is whole. */
package org.gradewatch.cli.verify;
