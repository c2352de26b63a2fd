/** The pages of samples and series: bringing in a file, looking at its pieces, resolving rejected rows, voiding and closing. */
package org.gradewatch.reporting.samples;
