/** Stores the alerts that the other services raise, and shows them. */
package org.gradewatch.reporting.alerts;
