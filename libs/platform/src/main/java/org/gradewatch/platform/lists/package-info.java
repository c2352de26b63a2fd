/** The one way to search, sort, filter and page a list, all in the query. */
package org.gradewatch.platform.lists;
