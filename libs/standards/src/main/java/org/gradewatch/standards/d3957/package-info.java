/** Stress grades of wall-logs and sawn round beams (D3957). */
package org.gradewatch.standards.d3957;
