/** The spelling under which each species, grade and product was first seen. */
package org.gradewatch.ingest.spellings;
