/** How every program stands, in one answer for the home page. */
package org.gradewatch.monitoring.summary;
