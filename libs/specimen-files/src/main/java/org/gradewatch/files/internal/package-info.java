/**
 * The steps of reading a file, in order: content, formats or workbooks, tables, columns, survey and rows, all run by
 * reading. Nothing at or below this package is public API.
 */
package org.gradewatch.files.internal;
