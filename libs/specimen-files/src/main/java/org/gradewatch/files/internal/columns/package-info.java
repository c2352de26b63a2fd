/** Settles which column holds which field and how it is written, under the options given. */
package org.gradewatch.files.internal.columns;
