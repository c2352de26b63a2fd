package org.gradewatch.api.mills;

import java.util.List;

/** What a file of mills did to the register. */
public record MillImport(int added, int changed, int unchanged, List<String> warnings) {}
