/** Stores an event in the transaction that causes it, and relays it to Kafka afterwards. */
package org.gradewatch.platform.outbox;
