/** The fields of a specimen, with the names, units and values that people give them. */
package org.gradewatch.files.internal.fields;
