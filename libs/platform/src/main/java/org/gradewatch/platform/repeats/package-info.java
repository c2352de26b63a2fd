/** Keeps a request that is sent twice from acting twice, and one that is out of date from undoing newer work. */
package org.gradewatch.platform.repeats;
