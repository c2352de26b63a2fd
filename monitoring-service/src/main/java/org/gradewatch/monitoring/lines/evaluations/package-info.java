/** Drafts and records a line's cumulative evaluations, which affirm or reduce its design values. */
package org.gradewatch.monitoring.lines.evaluations;
