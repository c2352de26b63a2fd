package org.gradewatch.standards.d5456;

import java.util.ArrayList;
import java.util.List;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;

/** The sampling that an exponent from several sizes needs (6.2.3, A1.2.4, A1.2.5, A1.3.4, A1.3.5). */
final class SizeSampling {
    private static final int AT_BASE = 78;
    private static final int BELOW_BASE = 30;
    private static final double LEAST_VOLUME_RANGE = 20;
    private static final double LEAST_LENGTH_RANGE = 5;
    private static final double SHORTEST_IN = 24;

    private SizeSampling() {}

    static String clause(CompositeProperty key) {
        return key.isBending() ? "A1.2.4" : "A1.3.4";
    }

    static void check(SizeGroups sizes, double baseIn, DiagnosticLog findings) {
        CompositeProperty key = sizes.base().key();
        List<Message> faults = new ArrayList<>();
        for (SizeGroups.Group group : sizes.groups()) {
            int needed = piecesNeeded(key, baseIn, group.sizeIn());
            if (group.set().n() < needed) {
                faults.add(Message.of(
                        "{size} has {} and needs {}",
                        CompositePhrases.inches(group.sizeIn()),
                        CompositePhrases.count(group.set().n()),
                        needed));
            }
        }
        faults.addAll(key.isBending() ? depthFaults(sizes.groups()) : lengthFaults(sizes.groups()));
        findings.check(
                "volume_sampling_" + key.key(),
                clause(key),
                faults.isEmpty(),
                faults.isEmpty()
                        ? Message.of(
                                "The tests at {} have the range and the pieces needed.",
                                SizeGroups.list(sizes.groups()))
                        : Message.of("The sampling falls short: {}.", Message.joined("; ", faults)));
    }

    /** Eq A1.3 and Eq A1.4, rounded up. */
    static int piecesNeeded(CompositeProperty key, double baseIn, double sizeIn) {
        if (sizeIn <= baseIn) {
            return sizeIn < baseIn ? BELOW_BASE : AT_BASE;
        }
        double needed =
                key.isBending() ? Math.max(5, 50 * baseIn / sizeIn) : Math.max(20, 50 * Math.sqrt(baseIn / sizeIn));
        return (int) Math.ceil(Precision.clean(needed));
    }

    private static List<Message> depthFaults(List<SizeGroups.Group> groups) {
        List<Double> spanRatios = new ArrayList<>();
        List<Double> volumes = new ArrayList<>();
        for (SizeGroups.Group group : groups) {
            Double span = group.set().typical(Specimen::spanIn);
            if (span == null) {
                return List.of(
                        Message.of("the span at {size} is not recorded", CompositePhrases.inches(group.sizeIn())));
            }
            spanRatios.add(span / group.sizeIn());
            volumes.add(span * group.sizeIn());
        }
        List<Message> faults = new ArrayList<>();
        double range = volumes.get(volumes.size() - 1) / volumes.get(0);
        if (Precision.clean(range) < LEAST_VOLUME_RANGE) {
            faults.add(Message.of(
                    "the largest volume is {} times the smallest, and must be 20", CompositePhrases.number(range)));
        }
        if (!spanRatios.stream().allMatch(ratio -> SizeGroups.same(ratio, spanRatios.get(0)))) {
            faults.add(Message.plain("the span-to-depth ratio differs between the sizes"));
        }
        return faults;
    }

    private static List<Message> lengthFaults(List<SizeGroups.Group> groups) {
        double shortest = groups.get(0).sizeIn();
        double range = groups.get(groups.size() - 1).sizeIn() / shortest;
        List<Message> faults = new ArrayList<>();
        if (Precision.clean(shortest) < SHORTEST_IN) {
            faults.add(Message.of("the shortest length is under {shortest}", Quantity.inches(SHORTEST_IN)));
        }
        if (Precision.clean(range) < LEAST_LENGTH_RANGE) {
            faults.add(Message.of(
                    "the longest length is {} times the shortest, and must be 5", CompositePhrases.number(range)));
        }
        return faults;
    }
}
