package org.gradewatch.events;

/** The Kafka topics. */
public enum Topic {
    /** Keyed by sample or series. */
    SPECIMENS("gradewatch.specimens"),
    /** Keyed by study or product. */
    DESIGN_VALUES("gradewatch.design-values"),
    /** Keyed by program. */
    VERDICTS("gradewatch.verdicts"),
    /** Keyed by program. */
    ALERTS("gradewatch.alerts"),
    /** Keyed by study, product or program. */
    SIGN_OFFS("gradewatch.sign-offs"),
    /** Keyed by the sample, series or study. */
    DELETIONS("gradewatch.deletions"),
    /** Keyed by token id or person, and compacted. */
    REVOKED_TOKENS("gradewatch.revoked-tokens"),
    /** Keyed by subject, with one partition. */
    AUDIT("gradewatch.audit");

    private final String kafkaName;

    Topic(String kafkaName) {
        this.kafkaName = kafkaName;
    }

    public String kafkaName() {
        return kafkaName;
    }
}
