/** The mill register, which pieces are whose, and the wall between mills. */
package org.gradewatch.ingest.mills;
