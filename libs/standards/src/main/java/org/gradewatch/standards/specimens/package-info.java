/** A tested piece, and the grades, sizes, properties and units that describe it. */
package org.gradewatch.standards.specimens;
