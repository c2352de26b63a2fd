package org.gradewatch.monitoring.programs.whatif;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.api.programs.WhatIf;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.Selection;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.judgements.Novelty;
import org.gradewatch.monitoring.programs.judgements.ProgramRoom;
import org.gradewatch.standards.d1990.Derivation;
import org.gradewatch.standards.d1990.UnrunCheck;
import org.gradewatch.standards.d1990.comparison.Baseline;
import org.gradewatch.standards.d1990.comparison.Comparison;
import org.gradewatch.standards.d1990.comparison.DesignValueSupport;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Derives what samples support with and without some pieces, exactly as a verdict derives what one supports. */
@Singleton
class WhatIfs {

    private static final String CAUTION =
            "Exploration only: these are not design values, and nothing is stored or published."
                    + " Leaving out what was seen to be weak raises the values even by chance."
                    + " Only pieces tested after a response can show that it works (D1990 15.4).";

    private final ProgramBaselines baselines;
    private final HeldPieces pieces;
    private final ProgramRoom room;

    WhatIfs(ProgramBaselines baselines, HeldPieces pieces, ProgramRoom room) {
        this.baselines = baselines;
        this.pieces = pieces;
        this.room = room;
    }

    WhatIf of(Program program, List<HeldSample> samples, Exclusion exclusion) {
        HeldVersion version = baselines.pinnedVersion(program);
        return room.with(program, version, samples, () -> explore(program, version, samples, exclusion));
    }

    private WhatIf explore(Program program, HeldVersion version, List<HeldSample> samples, Exclusion exclusion) {
        Baseline baseline = baselines.in(version, program);
        CountedPieces counted = pieces.read(Selection.of(samples));
        List<Specimen> all =
                Novelty.ofCells(counted.used(), List.of(program.definition().cell()));
        exclusion.requireBearingOn(all);
        List<Specimen> kept = all.stream().filter(exclusion::keeps).toList();
        Comparison with = baseline.compare(all);
        Comparison without = baseline.compare(kept);
        List<WhatIf.Explored> values = baseline.properties().stream()
                .map(property -> new WhatIf.Explored(
                        property,
                        with.result(property)
                                .map(PropertyResult::designValue)
                                .map(DesignValueSupport::publishedPsi)
                                .orElse(null),
                        supported(with, property),
                        supported(without, property)))
                .toList();
        List<Diagnostic> unrun =
                UnrunCheck.among(
                                Derivation.derive(kept, version.published().settings())
                                        .diagnostics(),
                                List.of())
                        .stream()
                        .map(UnrunCheck::check)
                        .toList();
        return new WhatIf(
                true,
                CAUTION,
                samples.stream().map(HeldSample::name).toList(),
                all.size(),
                all.size() - kept.size(),
                exclusion.unknownAmong(kept),
                values,
                with.newMakeUp().mills(),
                with.newMakeUp().regions(),
                Stream.concat(without.diagnostics().stream(), counted.diagnostics("14.2").stream())
                        .toList(),
                unrun);
    }

    private static WhatIf.@Nullable Supported supported(Comparison comparison, Property property) {
        return comparison
                .result(property)
                .map(result -> new WhatIf.Supported(result.nNew(), result.shiftPct(), result.designValue()))
                .orElse(null);
    }
}
