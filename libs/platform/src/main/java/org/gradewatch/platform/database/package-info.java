/** Plain SQL for bulk rows and locks, and the sorting of database failures. */
package org.gradewatch.platform.database;
