/** Stage 2: exploring which pieces carry a loss (D1990 15.2). Nothing here is stored. */
package org.gradewatch.monitoring.programs.whatif;
