/** Stores the species groups and their approved values. */
package org.gradewatch.monitoring.groups;
