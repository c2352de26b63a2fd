/** This service's copy of the published versions, and the baselines that programs take from them. */
package org.gradewatch.monitoring.programs.baselines;
