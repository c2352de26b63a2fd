/** Ingest's sampling plans, as other features' pages and reports read them. */
package org.gradewatch.reporting.sampling.plans;
