/** What each service tells the home page, in one answer. */
package org.gradewatch.api.summaries;
