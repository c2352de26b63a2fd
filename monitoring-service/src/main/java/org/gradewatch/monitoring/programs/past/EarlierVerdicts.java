package org.gradewatch.monitoring.programs.past;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.api.years.YearFigures;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.judgements.AsJudged;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.monitoring.programs.judgements.ProgramRoom;
import org.gradewatch.monitoring.programs.years.Charting;
import org.gradewatch.monitoring.programs.years.DatedSamples;
import org.gradewatch.standards.working.InvalidInputException;

/** Gives figures to the verdicts that were stored without them, from the pieces that each one used. */
@Singleton
class EarlierVerdicts {

    private final DatedSamples dated;
    private final Judgements judgements;
    private final HeldSamples samples;
    private final HeldVersions versions;
    private final Charting charting;
    private final ProgramRoom room;

    EarlierVerdicts(
            DatedSamples dated,
            Judgements judgements,
            HeldSamples samples,
            HeldVersions versions,
            Charting charting,
            ProgramRoom room) {
        this.dated = dated;
        this.judgements = judgements;
        this.samples = samples;
        this.versions = versions;
        this.charting = charting;
        this.room = room;
    }

    /** Answers how many it did. */
    int chart(Program program, int most) {
        List<String> names = dated.uncharted(program).stream().limit(most).toList();
        for (String name : names) {
            Verdict verdict = judgements.requireVerdict(program, name);
            Set<String> leftOut = judgements.leftOutOf(program, name);
            HeldSample sample = AsJudged.sample(samples.find(name).orElseThrow(), leftOut);
            HeldVersion version = AsJudged.version(versions.get(verdict.baseline()), leftOut);
            dated.store(
                    program,
                    sample,
                    figures(program, version, sample, verdict)
                            .orElseGet(() ->
                                    YearFigures.of(version.id(), verdict.sound(), verdict.results(), List.of(), null)));
        }
        return names.size();
    }

    /** Empty if today's rules or memory cannot take those pieces. The chart then names the sample as not plotted. */
    private Optional<YearFigures> figures(Program program, HeldVersion version, HeldSample sample, Verdict verdict) {
        try {
            return room.fits(program, version, List.of(sample))
                    ? Optional.of(charting.of(program, version, sample, verdict.sound(), verdict.results()))
                    : Optional.empty();
        } catch (InvalidInputException unfit) {
            return Optional.empty();
        }
    }
}
