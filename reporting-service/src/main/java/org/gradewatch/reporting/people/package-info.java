/** People's accounts: their roles, passwords and one-time links. */
package org.gradewatch.reporting.people;
