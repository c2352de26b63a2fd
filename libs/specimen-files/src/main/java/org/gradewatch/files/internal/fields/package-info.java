/** The fields of a specimen, with the names, units and values that people give them, and the options that say so. */
package org.gradewatch.files.internal.fields;
