/** Slow work that is stored first, so that it survives a crash, and run one at a time for each key. */
package org.gradewatch.platform.jobs;
