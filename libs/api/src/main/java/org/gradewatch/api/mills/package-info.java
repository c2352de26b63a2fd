/** The mill register, and each mill's own pieces. */
package org.gradewatch.api.mills;
