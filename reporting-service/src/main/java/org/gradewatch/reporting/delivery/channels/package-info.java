/** Sends one message as a webhook or an e-mail. */
package org.gradewatch.reporting.delivery.channels;
