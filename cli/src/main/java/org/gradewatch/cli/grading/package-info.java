/** {@code strength-ratio} and {@code stress-grade}: the calculators of D245 and D3957. */
package org.gradewatch.cli.grading;
