/** How a service puts a change on the audit trail, which reporting keeps. */
package org.gradewatch.platform.audit;
