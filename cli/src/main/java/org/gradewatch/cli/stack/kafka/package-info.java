/** The Kafka that {@code up} starts. */
package org.gradewatch.cli.stack.kafka;
