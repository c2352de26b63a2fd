package org.gradewatch.api.programs;

import java.util.List;
import org.gradewatch.events.Amendment;
import org.jspecify.annotations.Nullable;

/** What a verdict, an evaluation and a reassessment have in common. */
public interface Judged {
    /** The name under which an evaluation lists an accepted shortfall among its waivers. */
    String SHORTFALL = "shortfall";

    String outcome();

    boolean affected();

    List<Amendment> affectedBy();

    List<CheckWaiver> waivers();

    @Nullable
    String softwareVersion();

    default boolean shortfallAccepted() {
        return waivers().stream().anyMatch(CheckWaiver::acceptsShortfall);
    }
}
