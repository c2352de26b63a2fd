/** The entries of the audit trail, and the file in which they leave the system to be checked. */
package org.gradewatch.api.audit;
