/** Runs a {@code @QuarkusTest} on real PostgreSQL and Kafka, with a clock that the test can move. */
package org.gradewatch.harness.service;
