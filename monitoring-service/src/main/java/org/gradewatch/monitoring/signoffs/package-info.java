/** The setting that makes programs and lines wait for sign-offs, and waking them. */
package org.gradewatch.monitoring.signoffs;
