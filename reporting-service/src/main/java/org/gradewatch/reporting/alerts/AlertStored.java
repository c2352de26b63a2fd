package org.gradewatch.reporting.alerts;

import org.gradewatch.events.AlertType;
import org.jspecify.annotations.Nullable;

/** Fired once for each alert, inside the transaction that stores it. */
public record AlertStored(String id, @Nullable String program, AlertType type) {}
