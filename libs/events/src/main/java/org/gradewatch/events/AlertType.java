package org.gradewatch.events;

/** What an alert is about. */
public enum AlertType {
    ACTION_LEVEL_REACHED,
    SHIFT_NOT_CONFIRMED,
    INCONCLUSIVE,
    EVALUATION_REQUIRED,
    EVALUATION_PASSED,
    REASSESSMENT_REQUIRED,
    DESIGN_VALUES_REVISED,
    MONITORING_DUE,
    MONITORING_OVERDUE,
    INPUTS_VOIDED,
    /** Advice: moves no stage. */
    EARLY_WARNING,
    /** Advice: moves no stage. */
    ADVISORY,
    /** D5456 Section 10: a lot of composite lumber fell below its control level. */
    HOLD_REQUIRED,
    /** D5456 Section 10: a product's cumulative evaluation is due. */
    CUMULATIVE_EVALUATION_DUE,
    /** D5456 Section 10: a cumulative evaluation left the design values standing. */
    DESIGN_VALUES_AFFIRMED,
    /** For approvers: a version, or a Stage 2 or 3 result, waits for a second person. */
    SIGN_OFF_REQUIRED
}
