/** Studies, their drafts and their published versions. */
package org.gradewatch.api.studies;
