package org.gradewatch.harness.simulated;

import java.util.LinkedHashMap;
import java.util.Map;

/** Simulated rows, as a rig sends them. */
public final class Pieces {
    private Pieces() {}

    public static Map<String, Object> piece(String id, Object morPsi) {
        return with(Map.of("specimen_id", id, "species", "Pine A", "grade", "No.2", "size", "2x4"), "mor_psi", morPsi);
    }

    public static Map<String, Object> with(Map<String, Object> row, String key, Object value) {
        var changed = new LinkedHashMap<>(row);
        changed.put(key, value);
        return changed;
    }
}
