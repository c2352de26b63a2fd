package org.gradewatch.standards.d1990.comparison;

/** The checks on a closed sample that look where the Wilcoxon test does not. An open one gets {@link EarlyWarning}. */
public enum AdviceKind {
    MILL_LEVEL("Mill level"),
    LOWER_TAIL("Lower tail"),
    PUBLISHED_VALUE("Published value"),
    OTHER_SPECIES("Other species");

    private final String label;

    AdviceKind(String label) {
        this.label = label;
    }

    /** The name in headings. */
    public String label() {
        return label;
    }
}
