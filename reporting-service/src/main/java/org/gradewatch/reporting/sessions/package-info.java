/** Signing in to the pages, and the guard that stands before each of them. */
package org.gradewatch.reporting.sessions;
