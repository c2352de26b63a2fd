/**
 * Reads and writes specimen files. Start at {@link org.gradewatch.files.SpecimenReader} or
 * {@link org.gradewatch.files.SpecimenWriter}.
 */
package org.gradewatch.files;
