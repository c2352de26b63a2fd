/** Samples and series, their specimens and rejected rows, and the receipt for what was sent to them. */
package org.gradewatch.api.samples;
