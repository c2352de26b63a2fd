package org.gradewatch.api.programs;

import java.time.Instant;

/** A failed soundness check that an engineer has set aside. */
public record CheckWaiver(String name, String reason, String waivedBy, Instant waivedAt) {
    public boolean acceptsShortfall() {
        return name.equals(Judged.SHORTFALL);
    }
}
