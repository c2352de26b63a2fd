/** {@code up}: a whole system on one machine, with its data folder, ports and secrets. */
package org.gradewatch.cli.stack;
