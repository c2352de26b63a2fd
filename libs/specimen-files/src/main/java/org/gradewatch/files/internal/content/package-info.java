/** A file's bytes and their encoding, and the limits that bound its parsing. */
package org.gradewatch.files.internal.content;
