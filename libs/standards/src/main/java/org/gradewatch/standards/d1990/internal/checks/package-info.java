/** The diagnostics of a derivation, a class for each part of the standard. */
package org.gradewatch.standards.d1990.internal.checks;
