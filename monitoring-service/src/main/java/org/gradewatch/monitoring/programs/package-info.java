/** Programs, which watch one cell of a study's design values through the stages of D1990 Sections 13 to 16. This package stores them, and each one below it is a feature. */
package org.gradewatch.monitoring.programs;
