/** What verdicts, evaluations and reassessments share: testing new pieces against a version, and storing the result. */
package org.gradewatch.monitoring.programs.judgements;
