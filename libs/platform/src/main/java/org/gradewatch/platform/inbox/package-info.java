/** Applies each event from Kafka once, and parks one that cannot be applied. */
package org.gradewatch.platform.inbox;
