/** Alerts, the subscriptions that get them, and their deliveries. */
package org.gradewatch.api.alerts;
