/** A species group's programs as a whole: the values that they watch against, their matrix, setting them up and moving them. */
package org.gradewatch.monitoring.programs.together;
