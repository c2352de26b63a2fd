/** Turns one row into a specimen, or rejects it with its cause. */
package org.gradewatch.files.internal.rows;
