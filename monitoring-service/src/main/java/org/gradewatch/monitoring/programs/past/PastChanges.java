package org.gradewatch.monitoring.programs.past;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.years.PastSample;
import org.gradewatch.api.years.PastSampleRequest;
import org.gradewatch.events.SampleDated;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.ProgramPhrases;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.SampleQueue;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.history.History;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.monitoring.programs.verdicts.SampleSubmissions;
import org.gradewatch.monitoring.programs.years.PastSamples;
import org.gradewatch.monitoring.programs.years.PieceDates;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.outbox.Outbox;
import org.gradewatch.platform.repeats.Precondition;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.Stages;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;

/** Adds a sample to a program's past, gives it another date, or takes it off. */
@Singleton
@Transactional
class PastChanges {

    private static final LocalDate EARLIEST = LocalDate.of(1900, 1, 1);

    private final Programs programs;
    private final PastSamples past;
    private final Judgements judgements;
    private final SampleSubmissions submissions;
    private final SampleQueue queue;
    private final HeldSamples samples;
    private final PieceDates pieceDates;
    private final History history;
    private final ProgramJobs jobs;
    private final Precondition precondition;
    private final Outbox outbox;
    private final Clock clock;

    PastChanges(
            Programs programs,
            PastSamples past,
            Judgements judgements,
            SampleSubmissions submissions,
            SampleQueue queue,
            HeldSamples samples,
            PieceDates pieceDates,
            History history,
            ProgramJobs jobs,
            Precondition precondition,
            Outbox outbox,
            Clock clock) {
        this.programs = programs;
        this.past = past;
        this.judgements = judgements;
        this.submissions = submissions;
        this.queue = queue;
        this.samples = samples;
        this.pieceDates = pieceDates;
        this.history = history;
        this.jobs = jobs;
        this.precondition = precondition;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** Adding it again under the same date does nothing. */
    void add(String name, PastSampleRequest request, String by) {
        Program program = programs.lock(name);
        String sample = Names.require("sample", request.sample());
        requirePast(sample, request.testedOn());
        Optional<PastSample> known = past.find(program, sample);
        if (known.isPresent()) {
            if (known.get().testedOn().equals(request.testedOn())) {
                return;
            }
            throw Problem.conflict("Sample " + sample + " is a past sample of this program already, under another date."
                    + " Change its date instead.");
        }
        refuseUsed(program, sample);
        past.add(program, sample, request.testedOn());
        announceDate(
                program,
                "past_sample_added",
                Message.of("Sample {} was added as a past sample of {tested}.", sample, request.testedOn()),
                request,
                by);
        jobs.judgePast(name);
    }

    PastSample redate(String name, String sample, LocalDate testedOn, String by) {
        Program program = programs.lock(name);
        program.requireActive();
        PastSample before = require(program, sample);
        precondition.check("The past sample " + sample, before);
        requirePast(sample, testedOn);
        if (!before.testedOn().equals(testedOn)) {
            past.redate(program, sample, testedOn);
            announceDate(
                    program,
                    "past_sample_redated",
                    Message.of(
                            "The date of past sample {} was changed from {before} to {tested}.",
                            sample,
                            before.testedOn(),
                            testedOn),
                    new PastSampleRequest(sample, testedOn),
                    by);
        }
        return require(program, sample);
    }

    /** Taking a weak year off flatters the chart, so the history keeps why, and what the year had shown. */
    void remove(String name, String sample, Signature signature) {
        Program program = programs.lock(name);
        PastSample before = require(program, sample);
        List<Property> low =
                before.verdict() == null ? List.of() : before.verdict().low();
        past.remove(program, sample);
        history.append(
                program,
                "past_sample_removed",
                Message.of(
                        "Past sample {} of {tested} was taken off.{}",
                        sample,
                        before.testedOn(),
                        low.isEmpty() ? "" : " It was low in " + ProgramPhrases.properties(low) + "."),
                new PastSampleRequest(sample, before.testedOn()),
                signature,
                clock.instant());
    }

    PastSample require(Program program, String sample) {
        return past.find(program, sample)
                .orElseThrow(() ->
                        Problem.notFound("The program " + program.name() + " has no past sample " + sample + "."));
    }

    private void refuseUsed(Program program, String sample) {
        if (program.definition().untested() == UntestedCell.ADVICE_ONLY) {
            throw Problem.conflict(PastJudge.NO_BASELINE);
        }
        submissions.refuseBaseline(program, sample);
        if (judgements.hasJudged(program, sample)) {
            throw Problem.conflict("Sample " + sample + " has been judged already, and no sample is judged twice.");
        }
        if (queue.holds(program, sample) || program.state().submitted().contains(sample)) {
            throw Problem.conflict("Sample " + sample + " has been submitted, and waits to be judged as new.");
        }
        if (program.definition().seriesBrings(sample)) {
            throw Problem.conflict(
                    "Sample " + sample + " belongs to the program's series, whose samples are judged as new.");
        }
        past.copyOf(program, sample).ifPresent(copy -> {
            throw Problem.conflict(
                    "Sample " + sample + " has the very same pieces as " + copy + ", which this program has already.");
        });
        if (samples.find(sample)
                .filter(held -> held.complete() && pieceDates.of(program, held).pieces() == 0)
                .isPresent()) {
            throw Problem.invalid("sample", "Sample " + sample + " has no pieces of " + program.subject() + ".");
        }
    }

    /** It is tomorrow somewhere for half of each day. */
    private void requirePast(String sample, LocalDate day) {
        if (day.isBefore(EARLIEST)) {
            throw Problem.invalid(
                    "tested_on",
                    "Sample " + sample + " is dated in the year " + day.getYear()
                            + ". Give all four digits of the year.");
        }
        if (day.isAfter(Stages.dayOf(clock.instant()).plusDays(1))) {
            throw new InvalidInputException(
                    "tested_on",
                    Message.of(
                            "Sample {} is dated {tested}, which is in the future. Give the day on which it was tested.",
                            sample,
                            day));
        }
    }

    private void announceDate(Program program, String type, Message summary, PastSampleRequest details, String by) {
        history.append(program, type, summary, details, new Signature(by, null), clock.instant());
        outbox.add(new SampleDated(program.name(), details.sample(), details.testedOn(), clock.instant()));
    }
}
