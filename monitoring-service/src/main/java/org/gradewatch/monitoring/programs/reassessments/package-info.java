/** Stage 3: testing a revised version against the old one. */
package org.gradewatch.monitoring.programs.reassessments;
