/** What comes with a value: its steps, its diagnostics and waivers, and messages that keep their units. */
package org.gradewatch.standards.working;
