/** The routes of the stress-grading calculators, which store nothing. */
package org.gradewatch.derivation.grading;
