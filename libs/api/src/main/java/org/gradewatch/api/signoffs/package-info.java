/** A second person's approval of a version, or of a Stage 2 or 3 result. */
package org.gradewatch.api.signoffs;
