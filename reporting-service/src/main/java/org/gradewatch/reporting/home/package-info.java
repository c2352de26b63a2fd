/** The first page, which says whether any lumber is in trouble. */
package org.gradewatch.reporting.home;
