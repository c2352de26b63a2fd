/** What rests on a sample, a series or a study in this service. */
package org.gradewatch.monitoring.deletions;
