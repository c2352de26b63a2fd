/** How a command finds a running system, and calls its API. */
package org.gradewatch.cli.client;
