package org.gradewatch.standards.d1990.internal.adjusting;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.statistics.SortedSample;
import org.jspecify.annotations.Nullable;

/** The stresses that the pieces of a set carried unbroken. Each ranks at that stress, and its true rank may be higher. */
public record Survivors(@Nullable SortedSample stresses) {

    public static boolean isLowerBound(Specimen piece, Property property) {
        return piece.survived() && property != Property.MOE;
    }

    public static Survivors of(DoubleStream stresses) {
        double[] all = stresses.toArray();
        return new Survivors(all.length == 0 ? null : SortedSample.of(all));
    }

    public int count() {
        return stresses == null ? 0 : stresses.size();
    }

    /** Null where every piece broke, so that such a result has no key for it. */
    public @Nullable Integer countIfAny() {
        return stresses == null ? null : stresses.size();
    }

    public int countBelow(double psi) {
        return stresses == null ? 0 : stresses.countBelow(psi);
    }

    /** Whether one is at or below this stress. A figure read there is then only a lower bound. */
    public boolean reach(double psi) {
        return stresses != null && stresses.atRank(1) <= Precision.clean(psi);
    }

    /** Whether one is at or below either of the two ranks around a figure that was interpolated in these values. */
    public boolean reach(SortedSample values, double interpolatedPsi) {
        return reach(values.atRank(Math.min(values.size(), values.countBelow(interpolatedPsi) + 1)));
    }

    /** The figure, unless it is absent or rests on a survivor. */
    public @Nullable Double ifExact(SortedSample values, OptionalDouble figure) {
        return figure.isEmpty() || reach(values, figure.getAsDouble()) ? null : figure.getAsDouble();
    }

    /** The ranks that they hold among these values. At one stress, a survivor ranks above a piece that broke. */
    public Set<Integer> ranksIn(SortedSample values) {
        Set<Integer> ranks = new HashSet<>();
        int left = count();
        for (int rank = values.size(); stresses != null && left > 0; rank--) {
            if (values.atRank(rank) == stresses.atRank(left)) {
                ranks.add(rank);
                left--;
            }
        }
        return ranks;
    }
}
