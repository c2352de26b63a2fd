/** Makes rows of delimited text, spaced text and JSON. */
package org.gradewatch.files.internal.formats;
