/** What rests on a sample in this service. */
package org.gradewatch.derivation.deletions;
