package org.gradewatch.harness;

import java.util.UUID;

/** Names that no other test, and no earlier run on the same system, has used. */
public final class Unique {
    private Unique() {}

    public static String name(String prefix) {
        return prefix + "-" + UUID.randomUUID().toString().substring(0, 8);
    }
}
