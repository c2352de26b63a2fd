/** Studies of D1990: their definitions, and the drafts that follow their samples. */
package org.gradewatch.derivation.studies;
