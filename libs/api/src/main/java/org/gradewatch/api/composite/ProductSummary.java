package org.gradewatch.api.composite;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** @param latestVersion absent until one is published */
public record ProductSummary(
        String name, List<String> samples, @Nullable Integer latestVersion) {}
