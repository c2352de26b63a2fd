package org.gradewatch.standards.d1990.comparison;

import java.util.Comparator;

/** A piece that outlasted its proof load, and the adjusted stress that it bore. */
record Survivor(String specimenId, double psi) {
    static final Comparator<Survivor> LOWEST_FIRST =
            Comparator.comparingDouble(Survivor::psi).thenComparing(Survivor::specimenId);
}
