package org.gradewatch.standards.d1990.internal;

import java.util.TreeSet;

/** A count of pieces, with the first few of their ids in alphabetical order. */
public final class Tally {
    private static final int MOST_KEPT = 10;

    private final TreeSet<String> firstIds = new TreeSet<>();
    private int count;

    public void add(String specimenId) {
        count++;
        if (firstIds.size() < MOST_KEPT || specimenId.compareTo(firstIds.last()) < 0) {
            firstIds.add(specimenId);
        }
        if (firstIds.size() > MOST_KEPT) {
            firstIds.pollLast();
        }
    }

    public boolean isEmpty() {
        return count == 0;
    }

    @Override
    public String toString() {
        return Phrases.pieces(count) + " (" + Phrases.listed(firstIds, count) + ")";
    }
}
