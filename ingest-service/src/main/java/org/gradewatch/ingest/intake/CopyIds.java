package org.gradewatch.ingest.intake;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gradewatch.platform.http.Problem;

/**
 * Gives the rows of an edited copy the ids of the rows that they were. Doubt never doubles a piece or records a
 * correction: a row that may be an archived piece takes its id and is a conflict, and one that only may be a rejected
 * row is stored beside it.
 */
final class CopyIds {
    /** How far ahead a changed row is looked for, where rows were also deleted. */
    private static final int FARTHEST = 100;

    private final EarlierFile earlier;
    private final List<Trace> copy;
    private final IntFunction<Map<String, String>> cells;
    private final String[] ids;
    private final boolean[] found;
    private final Set<String> idsInUse;
    private final List<Trace> added = new ArrayList<>();
    private int lastPlace;

    /** @param cells of the copy's rows, asked for only where one may mend a rejected row */
    CopyIds(EarlierFile earlier, List<Trace> copy, Likeness likeness, IntFunction<Map<String, String>> cells) {
        this.earlier = earlier;
        this.copy = copy;
        this.cells = cells;
        ids = new String[copy.size()];
        Arrays.fill(ids, "");
        found = new boolean[earlier.rows().size()];
        idsInUse =
                earlier.rows().stream().map(EarlierFile.EarlierRow::specimenId).collect(Collectors.toSet());
        lastPlace = earlier.rows().get(found.length - 1).place();

        RowMatching matching = likeness.matching();
        int[] tied = IntStream.range(0, ids.length)
                .filter(row -> matching.earlierOf(row) != RowMatching.NONE)
                .toArray();
        Arrays.stream(tied).forEach(row -> pair(matching.earlierOf(row), row));
        pairEqualRows(likeness);
        int at = 0;
        int row = 0;
        for (int next : tied) {
            settleGap(at, matching.earlierOf(next), row, next);
            at = matching.earlierOf(next) + 1;
            row = next + 1;
        }
        settleGap(at, found.length, row, ids.length);
    }

    String of(int row) {
        return ids[row];
    }

    /** The rows that follow the earlier file's last. */
    List<Trace> added() {
        return added;
    }

    /** The pieces that count, and that the copy no longer has. */
    List<String> missing() {
        return IntStream.range(0, found.length)
                .filter(at -> !found[at])
                .mapToObj(earlier.rows()::get)
                .filter(row -> row.trace().isPiece() && !row.voided())
                .map(EarlierFile.EarlierRow::specimenId)
                .toList();
    }

    /** Among coarse values some stretches have no tie. Equal rows can stand for each other. */
    private void pairEqualRows(Likeness likeness) {
        Map<Long, Deque<Integer>> spare = new HashMap<>();
        unfound(0, found.length)
                .forEach(at -> spare.computeIfAbsent(likeness.key().applyAsLong(trace(at)), first -> new ArrayDeque<>())
                        .add(at));
        for (int row : unnamed(0, ids.length)) {
            Deque<Integer> equal = spare.get(likeness.key().applyAsLong(copy.get(row)));
            if (equal != null && !equal.isEmpty()) {
                pair(equal.remove(), row);
            }
        }
    }

    /** Between two ties. Changed rows that can be told again split the gap. */
    private void settleGap(int from, int to, int fromRow, int toRow) {
        boolean last = toRow == ids.length;
        List<Integer> olds = unfound(from, to);
        List<Integer> rows = unnamed(fromRow, toRow);
        boolean unmoved = to - from == toRow - fromRow
                && olds.stream().map(at -> at - from + fromRow).toList().equals(rows);
        int settled = 0;
        int settledRows = 0;
        for (int i = 0; i < rows.size(); i++) {
            int row = rows.get(i);
            int first = unmoved ? i : settled;
            int match = IntStream.range(first, Math.min(olds.size(), first + (unmoved ? 1 : FARTHEST)))
                    .filter(old -> unmoved ? mayBe(olds.get(old), row, last) : surelyIs(olds.get(old), row))
                    .findFirst()
                    .orElse(RowMatching.NONE);
            if (match != RowMatching.NONE) {
                settleDoubts(olds.subList(settled, match), rows.subList(settledRows, i), false);
                pair(olds.get(match), row);
                settled = match + 1;
                settledRows = i + 1;
            }
        }
        settleDoubts(olds.subList(settled, olds.size()), rows.subList(settledRows, rows.size()), last);
    }

    /** At the file's end, another number may as well be a new piece after a deleted row. */
    private boolean mayBe(int at, int row, boolean last) {
        return trace(at).isPiece() || retyping(at, row).changed() <= (last ? 0 : 1);
    }

    private boolean surelyIs(int at, int row) {
        return trace(at).isPiece()
                ? trace(at).sharesAResultWith(copy.get(row))
                : retyping(at, row).isSlight();
    }

    private void settleDoubts(List<Integer> olds, List<Integer> rows, boolean last) {
        List<Integer> chosen = olds.stream()
                .filter(at -> !last || trace(at).isPiece())
                .sorted(Comparator.comparing(at -> !trace(at).isPiece()))
                .limit(rows.size())
                .sorted()
                .toList();
        if (rows.size() > chosen.size() && !last) {
            throw Problem.conflict("This file has no specimen ids, and it repeats an earlier file with new rows put"
                    + " before old ones. Nothing was stored. Move the new rows to the end, or send only them.");
        }
        for (int i = 0; i < rows.size(); i++) {
            int row = rows.get(i);
            if (i >= chosen.size()) {
                ids[row] = earlier.prefix() + ++lastPlace;
                added.add(copy.get(row));
            } else if (trace(chosen.get(i)).isPiece()) {
                pair(chosen.get(i), row);
            } else {
                ids[row] = beside(earlier.rows().get(chosen.get(i)));
            }
        }
    }

    private String beside(EarlierFile.EarlierRow rejected) {
        String id = rejected.specimenId() + "b";
        while (!idsInUse.add(id)) {
            id += "b";
        }
        return id;
    }

    private void pair(int at, int row) {
        ids[row] = earlier.rows().get(at).specimenId();
        found[at] = true;
    }

    private Retyping retyping(int at, int row) {
        return Retyping.of(earlier.rows().get(at).cells(), cells.apply(row));
    }

    private Trace trace(int at) {
        return earlier.rows().get(at).trace();
    }

    private List<Integer> unfound(int from, int to) {
        return IntStream.range(from, to).filter(at -> !found[at]).boxed().toList();
    }

    private List<Integer> unnamed(int from, int to) {
        return IntStream.range(from, to)
                .filter(row -> ids[row].isEmpty())
                .boxed()
                .toList();
    }
}
