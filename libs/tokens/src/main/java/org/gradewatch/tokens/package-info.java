/** Roles, signing keys, and the signing of bearer tokens. */
package org.gradewatch.tokens;
