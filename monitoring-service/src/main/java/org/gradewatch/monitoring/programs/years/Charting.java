package org.gradewatch.monitoring.programs.years;

import jakarta.inject.Singleton;
import java.util.List;
import org.gradewatch.api.years.TestDates;
import org.gradewatch.api.years.YearFigures;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.judgements.Novelty;
import org.gradewatch.monitoring.programs.judgements.ProgramRoom;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.specimens.Specimen;

/** Works out a judged sample's figures from its pieces. */
@Singleton
public class Charting {

    private final ProgramBaselines baselines;
    private final HeldPieces pieces;
    private final ProgramRoom room;

    Charting(ProgramBaselines baselines, HeldPieces pieces, ProgramRoom room) {
        this.baselines = baselines;
        this.pieces = pieces;
        this.room = room;
    }

    public YearFigures of(
            Program program, HeldVersion version, HeldSample sample, boolean sound, List<PropertyResult> results) {
        return room.with(program, version, List.of(sample), () -> {
            List<Specimen> own = Novelty.ofCells(
                    pieces.used(sample), List.of(program.definition().cell()));

            return YearFigures.of(
                    version.id(),
                    sound,
                    results,
                    baselines.in(version, program).levelsOf(own),
                    TestDates.ofPieces(own));
        });
    }
}
