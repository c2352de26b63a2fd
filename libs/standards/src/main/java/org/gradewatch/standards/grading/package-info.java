/** The D245 and D3957 calculators with their inputs by name, as commands, routes and pages give them. */
package org.gradewatch.standards.grading;
