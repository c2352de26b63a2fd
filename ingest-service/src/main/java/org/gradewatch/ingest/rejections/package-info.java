/** The rows that gave no specimen, kept until they are corrected or dismissed. */
package org.gradewatch.ingest.rejections;
