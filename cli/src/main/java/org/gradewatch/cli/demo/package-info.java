/** The demo: a scratch system in which simulated mills pass through all three stages. */
package org.gradewatch.cli.demo;
