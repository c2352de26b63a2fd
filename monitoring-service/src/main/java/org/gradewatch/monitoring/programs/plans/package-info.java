/** How many pieces and mills detect a loss. */
package org.gradewatch.monitoring.programs.plans;
