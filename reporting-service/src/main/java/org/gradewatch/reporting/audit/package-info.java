/** Chains every service's changes into the audit trail, and lists, shows and exports it. */
package org.gradewatch.reporting.audit;
