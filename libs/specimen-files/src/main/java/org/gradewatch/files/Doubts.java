package org.gradewatch.files;

import java.util.ArrayList;
import java.util.List;

/** Collects, as the pieces of a file are read, what may make their values wrong and yet is no reason to refuse them. */
final class Doubts {
    private final Layout layout;
    private int pieces;
    private int withoutStrength;

    Doubts(Layout layout) {
        this.layout = layout;
    }

    void observe(Values row) {
        pieces++;
        withoutStrength += RowRules.hasStrength(row) ? 0 : 1;
    }

    int withoutStrength() {
        return withoutStrength;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        addUnreadStrength(warnings);
        return warnings;
    }

    private void addUnreadStrength(List<String> warnings) {
        List<String> candidates = layout.unused().likeStrengths();
        if (candidates.isEmpty() && withoutStrength == pieces) {
            candidates = layout.unused().numbers();
        }
        if (withoutStrength > 0 && !candidates.isEmpty()) {
            warnings.add("No strength was read for " + (withoutStrength == pieces ? "any" : withoutStrength)
                    + " of the pieces, and the numbers under " + UnusedColumns.listed(candidates)
                    + " were not used. If they are strengths, say which with --map.");
        }
    }
}
