/** People's accounts, their one-time links and their sessions. */
package org.gradewatch.api.people;
