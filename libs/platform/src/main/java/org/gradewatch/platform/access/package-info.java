/** Who is calling: the checks on a token after its signature, and revocation. */
package org.gradewatch.platform.access;
