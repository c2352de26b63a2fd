/** Monitoring, evaluation and reassessment (D1990 Sections 13 to 16), as commands, events and a state. */
package org.gradewatch.standards.d1990.stages;
