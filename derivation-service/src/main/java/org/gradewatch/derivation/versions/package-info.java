/** The published versions of studies, which never change, and their checking and comparing. */
package org.gradewatch.derivation.versions;
