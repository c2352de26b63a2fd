/** The page on which a shift is explored without some of its pieces. */
package org.gradewatch.reporting.whatif;
