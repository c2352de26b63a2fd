package org.gradewatch.reporting.pages;

import java.util.Set;
import org.gradewatch.reports.templates.StressUnit;
import org.jspecify.annotations.Nullable;

/**
 * Who is looking, and at what.
 *
 * @param user absent before signing in
 * @param url the address at which this page can be fetched again
 * @param fetched false when the page answers a posted form
 * @param notice left by the action that redirected here
 */
record Viewer(
        @Nullable String user,
        Set<String> roles,
        StressUnit unit,
        String url,
        boolean fetched,
        @Nullable String notice) {}
