/** A program's samples over the years, past and live. */
package org.gradewatch.api.years;
