package org.gradewatch.standards.d1990.comparison;

/**
 * The least sample that both detects the loss and is large enough to clear a shift.
 *
 * @param pieces over the whole species group
 * @param leastPieces with {@code leastMills}, what the required checks of a sample ask
 */
public record AdvisedSample(int pieces, int mills, int leastPieces, int leastMills) {}
