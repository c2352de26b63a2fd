package org.gradewatch.standards.d5456;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * A property's pieces by test size: depth in edgewise bending, length between grips in tension.
 *
 * @param groups ascending; empty when no piece has its size recorded
 * @param base the pieces of unit volume (6.5.1, 6.5.2)
 */
record SizeGroups(
        List<Group> groups, TestSet base, @Nullable Double baseSizeIn) {
    /** Measured sizes scatter; those within 5 % are one size. */
    private static final double SAME_SIZE = 1.05;

    record Group(double sizeIn, TestSet set) {}

    static SizeGroups of(TestSet set, @Nullable Double wantedBaseIn) {
        boolean bending = set.key().isBending();
        String setting = bending ? "base_depth_in" : "base_length_in";
        List<Group> groups = group(set);
        if (groups.isEmpty()) {
            return new SizeGroups(groups, set, null);
        }
        List<Specimen> unsized = set.those(piece -> size(set, piece) == null);
        if (groups.size() > 1 && !unsized.isEmpty()) {
            throw new InvalidInputException(
                    bending ? "width_in" : "span_in",
                    "is missing for " + CompositePhrases.pieces(unsized) + ", and "
                            + set.key().label() + " was tested at several sizes");
        }
        Group base = groups.stream()
                .filter(group -> wantedBaseIn == null || same(group.sizeIn(), wantedBaseIn))
                .max(Comparator.comparingInt(group -> group.set().n()))
                .orElseThrow(() -> new InvalidInputException(
                        setting,
                        Message.of(
                                "no piece was tested at that size; {} has {}",
                                set.key().label(),
                                list(groups))));
        return new SizeGroups(groups, groups.size() == 1 ? set : base.set(), base.sizeIn());
    }

    static boolean same(double one, double other) {
        return Precision.clean(Math.max(one, other) / Math.min(one, other)) <= SAME_SIZE;
    }

    /** Such as "3.5, 9.25 in.", with the unit once. */
    static Message list(List<Group> groups) {
        Group last = groups.get(groups.size() - 1);
        return Message.joined(
                ", ",
                groups.stream()
                        .map(group -> Message.of(
                                group.sizeIn() == last.sizeIn() ? "{size}" : "{size:figure}",
                                CompositePhrases.inches(group.sizeIn())))
                        .toList());
    }

    private static List<Group> group(TestSet set) {
        List<Group> groups = new ArrayList<>();
        double taken = 0;
        for (double smallest : set.measured(piece -> size(set, piece))) {
            if (smallest > taken) {
                TestSet members = set.where(piece -> {
                    Double size = size(set, piece);
                    return size != null && size >= smallest && same(size, smallest);
                });
                groups.add(new Group(Objects.requireNonNull(members.typical(piece -> size(set, piece))), members));
                taken = Objects.requireNonNull(members.greatest(piece -> size(set, piece)));
            }
        }
        return groups;
    }

    private static @Nullable Double size(TestSet set, Specimen piece) {
        return set.key().isBending() ? piece.widthIn() : piece.spanIn();
    }
}
