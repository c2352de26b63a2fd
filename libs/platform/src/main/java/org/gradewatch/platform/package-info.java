/** What every service has: its settings, clock, gauges and background threads. */
package org.gradewatch.platform;
