/** Deleting a thing only once every service has said that nothing rests on it. */
package org.gradewatch.platform.deletions;
