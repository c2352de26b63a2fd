package org.gradewatch.files.internal.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradewatch.files.internal.survey.PieceForm.Look;
import org.gradewatch.files.internal.survey.RowKinds.Kind;
import org.gradewatch.files.internal.tables.RawRow;

/**
 * Recognises rows of statistics in any language or none, by their being the mean, deviation and so on of the pieces
 * before them. The more a row looks like a piece, the less likely the coincidence must be. One pass, a few rows behind.
 */
final class StatisticsByNumbers {
    private static final int LOOK_AHEAD = 16;
    private static final int MOST_GROUPS = 100;
    private static final int MOST_GROUPED = 20_000;

    /** How unlikely a coincidence must be for a row to be left out, to be asked about, or to be pointed out. */
    private record Proof(int fewestPieces, double toLeaveOut, double toAsk, double toMention) {
        static Proof neededFor(Look look) {
            return switch (look) {
                case LABELLED -> new Proof(2, 0.2, 1, 1);
                case ODD -> new Proof(4, 1e-4, 1e-2, 0.05);
                case PLAIN, IDENTIFIED -> new Proof(5, 1e-5, 1e-3, 0.05);
            };
        }
    }

    private record Waiting(RawRow row, Kind kind, Map<String, Figure> figures, boolean afterGap) {}

    private final ResultFigures results;
    private final PieceForm form;
    private final Tallies ofFile;
    private final Survey.Visitor decided;
    private final List<Waiting> waiting = new ArrayList<>();
    private final Tallies ofTable = new Tallies();
    private final Map<String, Tallies> ofGroups = new HashMap<>();
    private Tallies sinceStatistics = ofTable;
    private boolean afterStatistic;
    private boolean gapsUsual;
    private int lastNumber;

    /** @param ofFile the pieces of the tables above, to which this table's are added */
    StatisticsByNumbers(ResultFigures results, PieceForm form, Tallies ofFile, Survey.Visitor decided) {
        this.results = results;
        this.form = form;
        this.ofFile = ofFile;
        this.decided = decided;
    }

    /** Takes a row that its words make a {@code PIECE} or a {@code SUMMARY}. */
    void add(RawRow row, Kind kind) {
        waiting.add(new Waiting(row, kind, results.of(row), lastNumber > 0 && Math.abs(row.number() - lastNumber) > 1));
        lastNumber = row.number();
        if (waiting.size() > LOOK_AHEAD) {
            decideFirst(false);
        }
    }

    void finish() {
        while (!waiting.isEmpty()) {
            decideFirst(true);
        }
    }

    private void decideFirst(boolean nearEnd) {
        Waiting first = waiting.get(0);
        Look look = lookAt(0);
        if (first.row().fault() != null || (first.figures().isEmpty() && first.kind() == Kind.PIECE)) {
            decided.visit(waiting.remove(0).row(), Kind.PIECE);
        } else if (results.hasFormulaOverColumn(first.row())) {
            decide(1, look == Look.IDENTIFIED && first.kind() == Kind.PIECE ? Kind.DOUBTFUL : Kind.STATISTIC);
        } else if (first.kind() == Kind.SUMMARY) {
            decide(1, chanceOfAny(List.of(first)) < Proof.neededFor(Look.ODD).toAsk() ? Kind.STATISTIC : Kind.SUMMARY);
        } else if (look == Look.IDENTIFIED && nearEnd && isNumberedStatistic(first)) {
            decide(1, Kind.DOUBTFUL);
        } else if (look == Look.IDENTIFIED || (look == Look.PLAIN && !nearEnd)) {
            decide(1, Kind.PIECE);
        } else if (look == Look.LABELLED
                && ofFile.count() >= Proof.neededFor(look).fewestPieces()) {
            decide(1, kindOfLabelled(runOf(look)));
        } else {
            decideUnlabelled(runOf(look), Proof.neededFor(look), nearEnd);
        }
    }

    /** The numbering may have been dragged down beside the statistics, and Q1 looks like an id. */
    private boolean isNumberedStatistic(Waiting first) {
        boolean suspect = afterStatistic
                || (ofTable.isFiner(first.figures())
                        && chanceOfAny(List.of(first))
                                < Proof.neededFor(Look.ODD).toLeaveOut());
        return suspect
                && ofTable.count() >= Proof.neededFor(Look.IDENTIFIED).fewestPieces()
                && waiting.stream().allMatch(row -> ofTable.match(row.figures()) != null);
    }

    private Look lookAt(int at) {
        Waiting row = waiting.get(at);
        Look look = form.lookOf(
                row.row(), at + 1 < waiting.size() ? waiting.get(at + 1).row() : null);
        boolean standsOut = (row.afterGap() && !gapsUsual) || ofTable.isFiner(row.figures());
        return look == Look.PLAIN && standsOut ? Look.ODD : look;
    }

    /** The first row, and those after it that may be of one block with it. */
    private List<Waiting> runOf(Look look) {
        int end = 1;
        while (end < waiting.size()
                && (waiting.get(end).kind() == Kind.SUMMARY
                        || (look == Look.LABELLED ? lookAt(end) == look : lookAt(end) != Look.IDENTIFIED))) {
            end++;
        }
        return List.copyOf(waiting.subList(0, end));
    }

    /** A labelled row that is no known statistic, but stands among some, may be a piece added late. */
    private Kind kindOfLabelled(List<Waiting> run) {
        boolean matches = sets().anyMatch(set -> set.match(run.get(0).figures()) != null);
        boolean inBlock = chanceOfAny(run) < Proof.neededFor(Look.LABELLED).toLeaveOut()
                || (afterStatistic && run.size() < LOOK_AHEAD);
        return matches && inBlock ? Kind.STATISTIC : matches || inBlock ? Kind.DOUBTFUL : Kind.PIECE;
    }

    private void decideUnlabelled(List<Waiting> run, Proof proof, boolean nearEnd) {
        List<Waiting> block = List.of();
        double chance = 1;
        for (Tallies set :
                sets().filter(set -> set.count() >= proof.fewestPieces()).toList()) {
            List<Waiting> matching = run.stream()
                    .takeWhile(row -> set.match(row.figures()) != null)
                    .toList();
            double own = set.chanceOf(matching.stream().map(Waiting::figures).toList());
            own *= set == ofTable || set == sinceStatistics ? 1 : 1 + ofGroups.size();
            if (own < chance) {
                chance = own;
                block = matching;
            }
        }
        boolean last = nearEnd && block.size() == waiting.size();
        boolean apart = last || lookAt(0) != Look.PLAIN;
        if (chance < proof.toLeaveOut() && (apart || block.size() > 1)) {
            decideBlock(block, run, last);
        } else if (apart && chance < proof.toAsk() && (last || !waiting.get(0).afterGap())) {
            decide(block.size(), Kind.DOUBTFUL);
        } else {
            decide(1, last && chance < proof.toMention() ? Kind.PIECE_LIKE_STATISTIC : Kind.PIECE);
        }
    }

    /** Where pieces follow, the first of them may tie with an extreme, so only rows that stand out are taken. */
    private void decideBlock(List<Waiting> block, List<Waiting> run, boolean last) {
        int sure = 1;
        while (sure < block.size()
                && (last || lookAt(sure) != Look.PLAIN || chanceOfAny(block.subList(sure, sure + 1)) < 1)) {
            sure++;
        }
        boolean trailing = run.size() == waiting.size() && run.size() - sure <= 2;
        decide(sure, Kind.STATISTIC);
        decide(trailing ? run.size() - sure : 0, Kind.DOUBTFUL);
    }

    private double chanceOfAny(List<Waiting> rows) {
        List<Map<String, Figure>> figures = rows.stream().map(Waiting::figures).toList();
        return sets().mapToDouble(set -> set.chanceOf(figures)).min().orElse(1);
    }

    private Stream<Tallies> sets() {
        return Stream.concat(Stream.of(sinceStatistics, ofTable, ofFile), ofGroups.values().stream());
    }

    private void decide(int rows, Kind kind) {
        for (int i = 0; i < rows; i++) {
            Waiting row = waiting.remove(0);
            if (kind.isPiece()) {
                count(row);
            }
            afterStatistic = !kind.isPiece();
            decided.visit(row.row(), kind);
        }
    }

    private void count(Waiting piece) {
        sinceStatistics = afterStatistic && ofTable.count() > 0 ? new Tallies() : sinceStatistics;
        gapsUsual |= piece.afterGap() && !afterStatistic;
        form.add(piece.row());
        ofFile.add(piece.figures());
        ofTable.add(piece.figures());
        if (sinceStatistics != ofTable) {
            sinceStatistics.add(piece.figures());
        }
        for (String group : ofTable.count() > MOST_GROUPED ? List.<String>of() : form.groupsOf(piece.row())) {
            if (ofGroups.size() < MOST_GROUPS || ofGroups.containsKey(group)) {
                ofGroups.computeIfAbsent(group, name -> new Tallies()).add(piece.figures());
            }
        }
    }
}
