package org.gradewatch.reporting.delivery.channels;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What came of one attempt to send.
 *
 * @param status the receiver's HTTP status, if it gave one
 * @param retryAfter how long the receiver asked to be left alone
 */
public record SendOutcome(boolean delivered, @Nullable Integer status, String detail, Duration retryAfter) {
    private static final int GONE = 410;
    private static final int LONGEST_DETAIL = 500;

    public SendOutcome {
        // The detail may quote the receiver, which can say anything at any length.
        detail = detail.substring(0, Math.min(detail.length(), LONGEST_DETAIL)).replaceAll("\\p{Cntrl}", " ");
    }

    public static SendOutcome failed(String detail) {
        return new SendOutcome(false, null, detail, Duration.ZERO);
    }

    /** The receiver wants no more messages. */
    public boolean receiverIsGone() {
        return status != null && status == GONE;
    }
}
