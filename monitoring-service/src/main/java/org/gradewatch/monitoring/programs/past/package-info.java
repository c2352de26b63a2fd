/** Past samples, which are judged under their own dates and move nothing. */
package org.gradewatch.monitoring.programs.past;
