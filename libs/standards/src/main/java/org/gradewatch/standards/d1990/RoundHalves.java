package org.gradewatch.standards.d1990;

/** Where a design value goes when it lies exactly between two steps (12.8). */
public enum RoundHalves {
    EVEN,
    DOWN,
    UP
}
