/** The approvers' queue, the setting, and what every sign-off page has in common. */
package org.gradewatch.reporting.signoffs;
