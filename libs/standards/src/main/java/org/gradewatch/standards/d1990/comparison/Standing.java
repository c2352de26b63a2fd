package org.gradewatch.standards.d1990.comparison;

/** How some pieces compare with others. The last two say that nothing is known. */
public enum Standing {
    LOWER,
    HIGHER,
    NO_CLEAR_DIFFERENCE,
    TOO_FEW_PIECES,
    TOO_FEW_BROKE
}
