/** Charts, described as data and drawn as SVG. */
package org.gradewatch.reports.charts;
