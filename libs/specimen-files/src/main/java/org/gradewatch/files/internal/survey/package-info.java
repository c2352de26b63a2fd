/** The first pass through a table, which tells pieces from statistics and other rows. */
package org.gradewatch.files.internal.survey;
