/** Tokens as they are issued and listed. */
package org.gradewatch.api.tokens;
