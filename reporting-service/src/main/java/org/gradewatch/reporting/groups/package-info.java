/** The pages of a species group: its approved values, and its programs as a whole. */
package org.gradewatch.reporting.groups;
