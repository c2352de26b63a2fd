/** Issues, lists and revokes tokens. */
package org.gradewatch.reporting.tokens;
