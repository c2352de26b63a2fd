package org.gradewatch.api.composite;

import org.jspecify.annotations.Nullable;

/** @param newProduction the process has changed: earlier lots are set aside, and six months run again (10.6.1) */
public record LineVersionChoice(
        int version, String reason, @Nullable Boolean newProduction) {}
