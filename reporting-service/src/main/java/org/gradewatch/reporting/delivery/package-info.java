/** Subscriptions, and the queue that delivers each alert to them until it arrives or is given up. */
package org.gradewatch.reporting.delivery;
