package org.gradewatch.api.studies;

import java.time.LocalDate;
import java.util.List;
import org.gradewatch.api.WaiverRequest;
import org.jspecify.annotations.Nullable;

/**
 * @param digest of the draft that the engineer looked at
 * @param approvedOn when the lumber authority approved these values, if it already has
 * @param reasons why the values are published although these required checks could not run
 * @param version the number that it is to have, so that a version published meanwhile is not published again
 */
public record PublishRequest(
        String digest,
        @Nullable List<WaiverRequest> waivers,
        @Nullable LocalDate approvedOn,
        @Nullable String note,
        @Nullable List<ReasonRequest> reasons,
        @Nullable Integer version) {

    /** Why a request is refused whose digest is no longer the draft's. */
    public static final String CHANGED = "The draft's specimens or settings have changed since you read it, so nothing"
            + " was published. Look at it again once it is up to date.";

    /** Why a request is refused whose number has been used. */
    public static String taken(int version) {
        return "Version " + version
                + " has been published meanwhile, so nothing was done. Look at it before you publish another.";
    }

    /** Who gives the reason comes from the token. */
    public record ReasonRequest(String name, String reason) {}
}
