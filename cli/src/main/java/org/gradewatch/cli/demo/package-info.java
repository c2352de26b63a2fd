/** The demo: a scratch system in which a simulated agency goes from its mill register to a sign-off. */
package org.gradewatch.cli.demo;
