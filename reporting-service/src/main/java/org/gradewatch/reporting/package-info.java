/** The settings of the service that is the front door, shows the pages and delivers alerts. */
package org.gradewatch.reporting;
