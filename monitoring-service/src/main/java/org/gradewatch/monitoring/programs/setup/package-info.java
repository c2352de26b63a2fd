/** Setting programs up, and listing and reading them. */
package org.gradewatch.monitoring.programs.setup;
