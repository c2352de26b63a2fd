package org.gradewatch.ingest.intake;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gradewatch.platform.Omissions;
import org.gradewatch.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A file without ids gets them from its content, so a mended or lengthened copy would get new ones and double its
 * pieces. Such a copy takes the ids of the file that it repeats.
 */
@Singleton
class EditedCopies {
    private static final Pattern GENERATED = Pattern.compile("(auto-[0-9a-f]{12}-)[0-9]+");

    private final NumberedFiles files;

    /** Reads the whole file once more. */
    interface Rereading {
        void inSteps(Consumer<List<SentRow>> step);
    }

    private record Original(EarlierFile file, Likeness likeness) {}

    EditedCopies(NumberedFiles files) {
        this.files = files;
    }

    /** Answers what to do to each of the file's rows. */
    UnaryOperator<SentRow> renaming(long sourceId, List<SentRow> firstRows, Rereading file, UploadTally tally) {
        String prefix = generatedPrefix(firstRows);
        if (prefix == null || files.has(sourceId, prefix)) {
            return UnaryOperator.identity();
        }
        List<Trace> first = firstRows.stream().map(Trace::of).toList();
        // One row alone that equals a stored piece is as likely another piece.
        List<String> earlier =
                first.size() < 2 || statesItsId(firstRows.get(0)) ? List.of() : files.worthComparing(sourceId, first);
        List<Trace> rows = new ArrayList<>();
        Map<String, Integer> indexOfId = new HashMap<>();
        if (!earlier.isEmpty()) {
            file.inSteps(step -> step.stream()
                    .filter(row -> row.specimenId() != null)
                    .forEach(row -> {
                        indexOfId.put(row.specimenId(), rows.size());
                        rows.add(Trace.of(row));
                    }));
        }
        Original original = earlier.stream()
                .map(one -> files.read(sourceId, one))
                .map(one -> new Original(one, Likeness.of(one.traces(), rows)))
                .filter(one -> one.likeness().kind() != Likeness.Kinship.UNRELATED)
                .max(Comparator.comparingInt(one -> one.likeness().matching().shared()))
                .orElse(null);
        if (original == null) {
            files.add(sourceId, prefix, first);
            return UnaryOperator.identity();
        }
        if (original.likeness().kind() == Likeness.Kinship.REORDERED) {
            throw refusal("repeats rows of an earlier file in another order");
        }
        var ids = new CopyIds(original.file(), rows, original.likeness(), cellsOfChanged(file, indexOfId, original));
        boolean joined = ids.added().size() > 1
                && earlier.stream()
                        .filter(other -> !other.equals(original.file().prefix()))
                        .map(other -> Likeness.of(files.read(sourceId, other).traces(), ids.added()))
                        .anyMatch(likeness -> likeness.kind() != Likeness.Kinship.UNRELATED);
        if (joined) {
            throw refusal("repeats rows of two earlier files");
        }
        warn(ids, tally);
        return row -> {
            Integer index = indexOfId.get(row.specimenId());
            return index == null ? row : row.withId(ids.of(index));
        };
    }

    private static void warn(CopyIds ids, UploadTally tally) {
        tally.warn("The file has no specimen ids and repeats an earlier file, so it is taken as an edited copy and"
                + " the repeated rows count once. If they are other pieces, give the file a column of ids.");
        List<String> missing = ids.missing();
        if (!missing.isEmpty()) {
            tally.warn("Pieces of the earlier file that this copy lacks still count. Void any that are mistakes: "
                    + Omissions.named(missing) + ".");
        }
    }

    /** Cells take much memory, and matter only for a changed row where the original has a rejected one. */
    private static IntFunction<Map<String, String>> cellsOfChanged(
            Rereading file, Map<String, Integer> indexOfId, Original original) {
        Map<Integer, Map<String, String>> cells = new HashMap<>();
        if (!original.file().traces().stream().allMatch(Trace::isPiece)) {
            RowMatching matching = original.likeness().matching();
            file.inSteps(step -> step.forEach(row -> {
                Integer index = indexOfId.get(row.specimenId());
                if (index != null && matching.earlierOf(index) == RowMatching.NONE) {
                    cells.put(index, row.cells());
                }
            }));
        }
        return row -> Objects.requireNonNull(cells.get(row));
    }

    /** A rejected remark has no id, and may come first. */
    static @Nullable String generatedPrefix(List<SentRow> rows) {
        return rows.stream()
                .map(SentRow::specimenId)
                .filter(Objects::nonNull)
                .findFirst()
                .map(GENERATED::matcher)
                .filter(Matcher::matches)
                .map(id -> id.group(1))
                .orElse(null);
    }

    /** As in an export of pieces that once came without. */
    private static boolean statesItsId(SentRow row) {
        return row.cells().values().stream().anyMatch(cell -> cell.strip().equals(row.specimenId()));
    }

    private static Problem refusal(String cause) {
        return Problem.conflict("This file has no specimen ids, and it " + cause
                + ". Nothing was stored. Send only the new or corrected rows.");
    }
}
