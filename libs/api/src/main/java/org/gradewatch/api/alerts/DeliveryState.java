package org.gradewatch.api.alerts;

/** Where a delivery stands. */
public enum DeliveryState {
    PENDING,
    DELIVERED,
    /** Every attempt failed, or the receiver answered that it is gone. */
    FAILED,
    /** Its subscription was deleted or disabled first. */
    CANCELLED
}
