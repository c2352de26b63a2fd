/** The template engine, and the formats of numbers, units and dates that pages and reports share. */
package org.gradewatch.reports.templates;
