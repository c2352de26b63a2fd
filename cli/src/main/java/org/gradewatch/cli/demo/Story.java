package org.gradewatch.cli.demo;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.gradewatch.api.alerts.Alert;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.api.programs.ProgramRequests;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.studies.PublishRequest;
import org.gradewatch.api.studies.SampleStatus;
import org.gradewatch.api.studies.StudyDefinition;
import org.gradewatch.api.studies.StudyView;
import org.gradewatch.api.studies.VersionView;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.simulate.Loss;
import org.gradewatch.cli.simulate.SimulatedRig;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.Json;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;

/** Simulated mills whose wood weakens, followed through D1990's three stages by the HTTP API alone. */
public final class Story {
    static final List<Grade> GRADES = List.of(Grade.SS, Grade.NO_2);

    private static final List<NominalSize> SIZES =
            List.of(new NominalSize(2, 4), new NominalSize(2, 8), new NominalSize(2, 10));
    private static final int PIECES = 360;
    private static final Loss WEAKER = Loss.whole(0.12);
    private static final double WATCHABLE_RATE = 120;

    private final ApiClient api;
    private final String name;
    private final Narrator narrator;
    private final double piecesPerSecond;
    private final String program;

    private record AlertList(List<Alert> items) {}

    /**
     * @param name of the study, the series and the program, and the start of the samples' names
     * @param watched whether the rigs send slowly enough for a person to follow
     */
    public Story(ApiClient api, String name, PrintWriter out, boolean watched) {
        this.api = api;
        this.name = name;
        narrator = new Narrator(out);
        piecesPerSecond = watched ? WATCHABLE_RATE : Double.POSITIVE_INFINITY;
        program = "/programs/" + name;
    }

    public void play() {
        narrator.chapter(
                "Design values",
                "Everything here is simulated. 36 mills test 360 pieces each of SS and No.2 in 2x4, 2x8 and 2x10.");
        publish(name + "-original", mills(11, Loss.NONE));
        watchOneCell();
        monitor();
        evaluate();
        narrator.chapter("Stage 3: reassessment", "The whole matrix is sampled and tested afresh.");
        publish(name + "-reassessment", mills(8, WEAKER));
        awaitAlert(AlertType.DESIGN_VALUES_REVISED);
        ProgramView now = Json.read(api.get(program), ProgramView.class);
        narrator.say("The program is back at the stage \"" + Formats.key(now.stage()) + "\", against version "
                + now.version() + ".");
    }

    private void watchOneCell() {
        api.put("/series/" + name, Simulation.seriesPlan(PIECES));
        api.put(
                program,
                new ProgramDefinition(
                        name,
                        Grade.NO_2,
                        SIZES.get(0),
                        List.of(Property.MOR, Property.MOE),
                        name,
                        null,
                        1,
                        null,
                        null,
                        null));
        awaitProgram("the program's baseline", now -> now.version() != null);
    }

    private void monitor() {
        narrator.chapter(
                "Stage 1: monitoring", "Rigs stream No.2 2x4 in samples of 360. At first nothing has changed.");
        stream(mills(2, Loss.NONE).specimens(PIECES));
        tellVerdict(1);

        narrator.chapter(
                "A loss that the standard's test misses",
                "The weakest 15 % of pieces lose a quarter of their strength.");
        stream(mills(3, Loss.tail(0.25, 0.15).of(Loss.Target.STRENGTH)).specimens(PIECES));
        tellVerdict(2);
        awaitAlert(AlertType.ADVISORY);

        narrator.chapter(
                "Stage 1, step 1: the action level", "Now all the wood is 12 % weaker. Half a sample arrives...");
        List<Specimen> weaker = mills(4, WEAKER).specimens(PIECES);
        stream(weaker.subList(0, PIECES / 2));
        awaitAlert(AlertType.EARLY_WARNING);
        narrator.say("...and then the rest.");
        stream(weaker.subList(PIECES / 2, PIECES));
        tellVerdict(3);
        awaitAlert(AlertType.ACTION_LEVEL_REACHED);

        narrator.chapter("Stage 1, step 2: confirming", "A second sample shows whether the first was chance.");
        stream(mills(5, WEAKER).specimens(PIECES));
        tellVerdict(4);
        awaitAlert(AlertType.EVALUATION_REQUIRED);
    }

    private void evaluate() {
        narrator.chapter(
                "Stage 2: evaluation",
                "The engineer finds the cause in younger logs and responds with tighter sorting. A new sample tests"
                        + " that response, which wins back only part of the loss.");
        api.post(
                program + "/actions/record-response",
                new ProgramRequests.CauseAndResponse(
                        "Younger, faster-grown logs (simulated)",
                        "Tighter sorting of logs (simulated)",
                        null,
                        null,
                        null));
        String sample = name + "-evaluation";
        sendAndClose(sample, mills(6, Loss.whole(0.09)).specimens(PIECES));
        api.post(program + "/actions/submit-evaluation", new ProgramRequests.EvaluationSamples(List.of(sample), null));
        ProgramView evaluated = awaitProgram(
                "the evaluation",
                now -> !Objects.requireNonNull(now.evaluations()).isEmpty());
        Objects.requireNonNull(evaluated.evaluations())
                .get(0)
                .cells()
                .forEach(cell -> narrator.results(cell.results()));
        awaitAlert(AlertType.REASSESSMENT_REQUIRED);
    }

    private void publish(String sample, Simulation mills) {
        List<Specimen> matrix = mills.matrix(GRADES, SIZES, PIECES);
        sendAndClose(sample, matrix);
        String study = "/studies/" + name;
        api.put(study, new StudyDefinition(List.of(sample), DerivationSettings.DEFAULTS));
        StudyView draft = Polling.until(
                api,
                study,
                StudyView.class,
                "the draft values",
                now -> now.upToDate()
                        && now.specimenCount() == matrix.size()
                        && now.inputs().get(0).state() == SampleStatus.SampleState.CLOSED);
        var request = new PublishRequest(Objects.requireNonNull(draft.digest()), List.of(), null, null, null, null);
        narrator.designValues(Json.read(api.post(study + "/versions", request), VersionView.class));
    }

    private static Simulation mills(long seed, Loss loss) {
        return Simulation.seeded(seed).loss(loss);
    }

    private void sendAndClose(String sample, List<Specimen> pieces) {
        SimulatedRig.toSample(api, sample).send(pieces.stream());
        api.post("/samples/" + sample + "/close", Map.of());
    }

    private void stream(List<Specimen> pieces) {
        SimulatedRig.toSeries(api, name).send(pieces.stream(), piecesPerSecond);
    }

    private void tellVerdict(int place) {
        ProgramView judged = awaitProgram("the verdict on sample " + place, now -> now.verdictCount() >= place);
        narrator.results(
                Objects.requireNonNull(judged.verdicts()).get(place - 1).results());
    }

    private ProgramView awaitProgram(String awaited, Predicate<ProgramView> holds) {
        return Polling.until(api, program, ProgramView.class, awaited, holds);
    }

    private void awaitAlert(AlertType type) {
        narrator.alerts(Polling.until(
                        api,
                        "/alerts?program=" + name,
                        AlertList.class,
                        "the alert " + Formats.key(type),
                        alerts -> alerts.items().stream().anyMatch(alert -> alert.type() == type))
                .items());
    }
}
