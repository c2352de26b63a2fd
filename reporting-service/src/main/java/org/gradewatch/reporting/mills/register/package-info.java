/** The clients of ingest's mill register, for every page that names mills. */
package org.gradewatch.reporting.mills.register;
