package org.gradewatch.cli.demo;

import java.io.PrintWriter;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gradewatch.api.alerts.Alert;
import org.gradewatch.api.groups.ApprovalRequest;
import org.gradewatch.api.groups.GroupRequest;
import org.gradewatch.api.groups.ProgramSet;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.api.programs.ProgramRequests;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.sampling.CollectionRequest;
import org.gradewatch.api.sampling.PickList;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.api.sampling.SamplingPlanRequest;
import org.gradewatch.api.signoffs.SignOffCase;
import org.gradewatch.api.studies.VersionView;
import org.gradewatch.api.years.PastSampleRequest;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.simulate.Loss;
import org.gradewatch.cli.simulate.SimulatedRig;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.standards.d1990.ApprovedValue;
import org.gradewatch.standards.d1990.DesignValue;
import org.gradewatch.standards.d1990.Service;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** A simulated agency's monitoring program, from the register to the sign-off, by the HTTP API alone. */
public final class Story {
    private static final List<Grade> GRADES = List.of(Grade.SS, Grade.NO_2);
    private static final List<NominalSize> SIZES =
            List.of(new NominalSize(2, 4), new NominalSize(2, 8), new NominalSize(2, 10));
    private static final GradeSize WATCHED = new GradeSize(Grade.NO_2, SIZES.get(0));
    private static final List<Property> PROPERTIES = List.of(Property.MOR, Property.MOE);
    private static final List<String> WEAK_REGIONS = SimulatedMills.REGIONS.subList(0, 2);
    private static final int MILLS = 36;
    private static final int PIECES = 360;
    private static final int PER_MILL = 10;
    private static final int YEARS = 10;
    private static final double WATCHABLE_RATE = 120;

    private final Clock clock = Clock.systemUTC();
    private final Agency agency;
    private final ApiClient api;
    private final String name;
    private final SimulatedMills mills;
    private final Narrator narrator;
    private final double piecesPerSecond;
    private final String program;

    private record AlertList(List<Alert> items) {}

    /**
     * @param name of the study, the species group, the series and the program, and the start of every other name
     * @param watched whether the rigs send slowly enough for a person to follow
     */
    public Story(ApiClient admin, String name, PrintWriter out, boolean watched) {
        agency = Agency.appointedBy(admin, name);
        api = agency.engineer();
        this.name = name;
        mills = new SimulatedMills(name, MILLS);
        narrator = new Narrator(out);
        piecesPerSecond = watched ? WATCHABLE_RATE : Double.POSITIVE_INFINITY;
        program = "/programs/" + name;
    }

    public void play() {
        narrator.chapter("The mill register", "Everything here is simulated: the mills, the people and the wood.");
        narrator.say(mills.register(api).added() + " mills in " + SimulatedMills.REGIONS.size()
                + " regions are imported, each with its production.");
        narrator.chapter(
                "Design values", "Eleven years ago they tested 360 pieces each of SS and No.2 in 2x4, 2x8 and 2x10.");
        VersionView first = publish("original", Simulation.seeded(11), yearsAgo(YEARS + 1));
        agency.signOff(SignOffCase.of(first));
        narrator.say("The approver signs it off.");
        watchEveryCell(first);
        addThePast();
        monitor();
        evaluate();
        narrator.chapter("Stage 3: reassessment", "The whole matrix is sampled and tested afresh.");
        publish("reassessment", Simulation.seeded(8).loss(Loss.whole(0.12)), now());
        awaitAlert(AlertType.DESIGN_VALUES_REVISED);
        signOffAndHandOver();
    }

    private VersionView publish(String sample, Simulation wood, Instant tested) {
        List<Specimen> matrix = mills.inTurn(wood.matrix(GRADES, SIZES, PIECES), tested);
        VersionView version = agency.publish(name, name + "-" + sample, matrix);
        narrator.designValues(version.version(), testedValues(version));
        return version;
    }

    private void watchEveryCell(VersionView version) {
        String group = "/species-groups/" + name;
        List<ApprovedValue> approved = testedValues(version).stream()
                .map(row -> new ApprovedValue(
                        row.grade(), row.size(), psi(row.fbPsi()), psi(row.ftPsi()), psi(row.fcPsi()), psi(row.ePsi())))
                .toList();
        api.put(group, new GroupRequest(List.of(Simulation.SPECIES), List.of(name)));
        api.put(group + "/approved-values", new ApprovalRequest(dayOf(yearsAgo(3)), approved, "Simulated approval"));
        api.put("/series/" + name, Simulation.seriesPlan(PIECES));
        api.put(
                program,
                new ProgramDefinition(
                        name, WATCHED.grade(), WATCHED.size(), PROPERTIES, name, null, 1, null, null, null));
        awaitProgram("the program's baseline", now -> now.version() != null);
        List<GradeSize> others = approved.stream()
                .map(row -> new GradeSize(row.grade(), row.size()))
                .filter(cell -> !cell.equals(WATCHED))
                .toList();
        api.post(group + "/programs", new ProgramSet(name, 1, others, PROPERTIES, null, null));
        narrator.say("They are entered as the approved values, and each cell gets a program. We follow No.2 2x4.");
    }

    private void addThePast() {
        narrator.chapter(
                "Ten past years", "Each year's sample is judged under its own date. The wood lost 0.5 % a year.");
        for (int year = 1; year <= YEARS; year++) {
            Instant tested = yearsAgo(YEARS + 1 - year);
            String sample = name + "-" + dayOf(tested).getYear();
            Simulation wood = Simulation.seeded(100L + year).loss(Loss.whole(0.005 * year));
            agency.test(sample, mills.inTurn(wood.specimens(PIECES), tested));
            api.post(program + "/past-samples", new PastSampleRequest(sample, dayOf(tested)));
        }
        ProgramView judged = awaitProgram(
                "the past years",
                now -> Objects.requireNonNull(now.pastVerdicts()).size() == YEARS);
        narrator.pastYears(
                judged, api.get("/alerts?program=" + name, AlertList.class).items());
    }

    private void monitor() {
        narrator.chapter("A sampling plan", "This year's mills are drawn from the register, by region and production.");
        List<Specimen> first = planAndCollect(1, 4);

        narrator.chapter(
                "Stage 1, step 1: the action level",
                "The wood of " + String.join(" and ", WEAK_REGIONS)
                        + " is now 25 % weaker, and the rest 6 %. Half the sample comes off the rigs...");
        stream(first.subList(0, PIECES / 2));
        awaitAlert(AlertType.EARLY_WARNING);
        narrator.say("...and then the rest.");
        stream(first.subList(PIECES / 2, PIECES));
        tellVerdict(1);
        awaitAlert(AlertType.ACTION_LEVEL_REACHED);

        narrator.chapter("Stage 1, step 2: confirming", "A second sample shows whether the first was chance.");
        stream(planAndCollect(2, 5));
        tellVerdict(2);
        awaitAlert(AlertType.EVALUATION_REQUIRED);
    }

    private List<Specimen> planAndCollect(int place, long seed) {
        String path = "/sampling-plans/" + name + "-plan-" + place;
        var request = new SamplingPlanRequest(
                name + "." + place,
                WATCHED.grade(),
                WATCHED.size(),
                PIECES,
                PER_MILL,
                String.valueOf(seed),
                dayOf(now()).plusMonths(3),
                List.of(Simulation.SPECIES),
                null);
        for (PickList list : mills.pickLists(api.put(path, request, SamplingPlan.class))) {
            agency.technician()
                    .put(path + "/collections/" + list.mill(), new CollectionRequest(list.pieces(), null, null));
        }
        SamplingPlan plan = api.get(path, SamplingPlan.class);
        narrator.collection(plan);
        List<Specimen> weak = weakened(plan, seed, 0.25);
        List<Specimen> rest = weakened(plan, seed, 0.06);
        return IntStream.range(0, PIECES)
                .mapToObj(i -> WEAK_REGIONS.contains(weak.get(i).region()) ? weak.get(i) : rest.get(i))
                .toList();
    }

    private List<Specimen> weakened(SamplingPlan plan, long seed, double loss) {
        return mills.asPlanned(
                plan, Simulation.seeded(seed).loss(Loss.whole(loss)).specimens(PIECES), now());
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
        agency.test(
                sample, mills.inTurn(Simulation.seeded(6).loss(Loss.whole(0.09)).specimens(PIECES), now()));
        api.post(program + "/actions/submit-evaluation", new ProgramRequests.EvaluationSamples(List.of(sample), null));
        awaitProgram(
                        "the evaluation",
                        now -> !now.results(SignOffSubject.Kind.EVALUATION).isEmpty())
                .results(SignOffSubject.Kind.EVALUATION)
                .get(0)
                .cells()
                .forEach(cell -> narrator.results(cell.results()));
        awaitAlert(AlertType.REASSESSMENT_REQUIRED);
    }

    private void signOffAndHandOver() {
        ProgramView now = api.get(program, ProgramView.class);
        narrator.say("The program is back at the stage \"" + Formats.key(now.stage()) + "\", against version "
                + now.version() + ".");
        for (SignOffSubject.Kind kind : List.of(SignOffSubject.Kind.EVALUATION, SignOffSubject.Kind.REASSESSMENT)) {
            agency.signOff(SignOffCase.of(
                    new SignOffSubject(kind, name, 1), now.results(kind).get(0)));
        }
        narrator.chapter("Sign-off", "The approver signs off the evaluation and the reassessment.");
        narrator.chapter(
                "Left for you",
                "Version " + now.version() + " is on the home page, under \"Waiting for your sign-off\". Then open"
                        + " \"Species groups\", and move the other programs to it. The manual's walk-through"
                        + " (docs/walk-through.md) shows each page.");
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

    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    private Instant yearsAgo(int years) {
        return now().atOffset(ZoneOffset.UTC).minusYears(years).toInstant();
    }

    private static LocalDate dayOf(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }

    private static List<DesignValue> testedValues(VersionView version) {
        return Objects.requireNonNull(version.result()).designValues().stream()
                .filter(row -> row.service() == Service.DRY && GRADES.contains(row.grade()))
                .filter(row -> SIZES.contains(row.size()))
                .toList();
    }

    private static @Nullable Double psi(@Nullable Integer value) {
        return value == null ? null : Double.valueOf(value);
    }
}
