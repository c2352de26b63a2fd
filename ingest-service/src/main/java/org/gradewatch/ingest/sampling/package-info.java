/** Sampling plans: the draw from the mill register, collection, replacements, and what has been tested. */
package org.gradewatch.ingest.sampling;
