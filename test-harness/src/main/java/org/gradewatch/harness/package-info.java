/** What tests need to drive Gradewatch over HTTP and Kafka, whether the whole system or one service by itself. It never ships. */
package org.gradewatch.harness;
