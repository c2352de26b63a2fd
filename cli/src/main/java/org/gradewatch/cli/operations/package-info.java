/** The commands that look after a system: keys and tokens, backup and restore, and replaying events. */
package org.gradewatch.cli.operations;
