package org.gradewatch.ingest.intake;

import java.util.Optional;
import org.gradewatch.ingest.archive.SpecimenArchive;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/**
 * Who sends rows, and so what they may change.
 *
 * @param review whether every change to a stored piece is to wait for an engineer
 * @param reason why the rows replace others, where a person gave one
 */
record Sender(
        String name,
        Authority authority,
        boolean review,
        @Nullable String reason) {

    enum Authority {
        RIG,
        TECHNICIAN,
        ENGINEER
    }

    static Sender of(Caller caller) {
        Authority authority = caller.has(Roles.ENGINEER)
                ? Authority.ENGINEER
                : caller.has(Roles.TECHNICIAN) ? Authority.TECHNICIAN : Authority.RIG;
        return new Sender(caller.name(), authority, false, null);
    }

    Sender askingForReview(boolean asks) {
        return new Sender(name, authority, asks, reason);
    }

    Sender because(String why) {
        return new Sender(name, authority, review, why);
    }

    boolean isPerson() {
        return authority != Authority.RIG;
    }

    boolean mayCorrectRowOf(@Nullable String owner) {
        return isPerson() || name.equals(owner);
    }

    /** Why an engineer must decide whether that piece is replaced, if so. */
    Optional<String> needsEngineerFor(SpecimenArchive.Stored piece, boolean closed) {
        if (review) {
            return Optional.of("It was sent for review.");
        }
        if (authority == Authority.ENGINEER) {
            return Optional.empty();
        }
        if (closed) {
            return Optional.of("The piece is in a closed sample.");
        }
        if (!mayCorrectRowOf(piece.sentBy())) {
            return Optional.of("The piece was not sent by this rig.");
        }
        return piece.voided() && !isPerson() ? Optional.of("The piece is void.") : Optional.empty();
    }
}
