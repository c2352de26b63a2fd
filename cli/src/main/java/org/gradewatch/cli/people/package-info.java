/** The commands that invite people and let them in again. */
package org.gradewatch.cli.people;
