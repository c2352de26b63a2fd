package org.gradewatch.files.internal.rows;

import java.util.List;
import org.gradewatch.files.internal.columns.Layout;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.Values;

/** Settles whether a piece broke, and that a survivor has the stress that it carried. */
final class ProofLoad {
    /** A rig stops a little to either side of its set point. */
    private static final double AT_THE_LEVEL = 0.01;

    private static final List<Field> RESULTS =
            List.of(Field.MOR, Field.UTS, Field.UCS, Field.STRENGTH, Field.PEAK_LOAD);

    private final boolean outcomeGiven;
    private final List<Field> results;

    ProofLoad(Layout layout) {
        outcomeGiven = layout.givesOutcome();
        results = RESULTS.stream().filter(layout::gives).toList();
    }

    void settle(Values row) {
        if (row.get(Field.SURVIVED) instanceof Boolean survived) {
            if (survived.equals(row.get(Field.BROKE))) {
                throw new BadRow(Field.SURVIVED, "the row says both that the piece broke and that it survived");
            }
            row.put(Field.BROKE, !survived);
        }
        if (!outcomeGiven && !row.has(Field.BROKE) && stoppedAtTheLevel(row)) {
            throw new BadRow(
                    Field.BROKE,
                    "the piece has a proof level and no other strength, so it may have survived."
                            + " Give the file a column named broke, with yes or no");
        }
        if (!Boolean.FALSE.equals(row.get(Field.BROKE)) || hasResult(row)) {
            return;
        }
        List<Field> stresses = results.stream().filter(Field::isStrength).toList();
        if (row.has(Field.PROOF_LEVEL)) {
            row.put(stresses.size() == 1 ? stresses.get(0) : Field.STRENGTH, row.get(Field.PROOF_LEVEL));
        } else if (row.has(Field.PROOF_FORCE)) {
            row.put(Field.PEAK_LOAD, row.get(Field.PROOF_FORCE));
        } else if (!results.isEmpty() || row.has(Field.TEST)) {
            // Without its survivors, a sample would be its weak pieces alone.
            throw new BadRow(
                    results.isEmpty() ? Field.STRENGTH : results.get(0),
                    "the piece survived, but the stress that it carried is missing: give that as its strength, or give all"
                            + " survivors one with --set proof_level_psi=VALUE. Leave broke blank for a piece that was never proof-loaded");
        }
    }

    private static boolean hasResult(Values row) {
        return Field.ALL.stream()
                .anyMatch(field ->
                        row.has(field) && (field.isStrength() || field == Field.PEAK_LOAD || field == Field.NAIL_LOAD));
    }

    private boolean stoppedAtTheLevel(Values row) {
        if (!row.has(Field.PROOF_LEVEL) && !row.has(Field.PROOF_FORCE)) {
            return false;
        }
        for (Field field : results) {
            Double result = row.number(field);
            Double level = row.number(field.isStrength() ? Field.PROOF_LEVEL : Field.PROOF_FORCE);
            if (result != null && level != null && Math.abs(result - level) <= AT_THE_LEVEL * level) {
                return true;
            }
        }
        return !hasResult(row);
    }
}
