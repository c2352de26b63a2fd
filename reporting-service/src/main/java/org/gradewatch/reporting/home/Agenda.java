package org.gradewatch.reporting.home;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.api.alerts.Subscription;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.sampling.SamplingState;
import org.gradewatch.api.sampling.SamplingSummary;
import org.gradewatch.api.summaries.DerivationSummary;
import org.gradewatch.api.summaries.IntakeSummary;
import org.gradewatch.api.summaries.MonitoringSummary;
import org.gradewatch.api.summaries.StuckWork;
import org.gradewatch.reporting.home.ToDo.Urgency;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.standards.d1990.stages.FiveYearClock;
import org.gradewatch.standards.working.Message;
import org.gradewatch.tokens.Roles;

/** Gathers what is due, late, waiting or stuck, as one person sees it. */
final class Agenda {
    private final Predicate<String> hasRole;
    private final List<ToDo> items = new ArrayList<>();

    Agenda(Predicate<String> hasRole) {
        this.hasRole = hasRole;
    }

    List<ToDo> items() {
        return items.stream().sorted(Comparator.comparing(ToDo::urgency)).toList();
    }

    void unanswered(String subject, String cause) {
        items.add(new ToDo(Urgency.UNKNOWN, "Nothing can be said of " + subject + " just now. " + cause, null, null));
    }

    void intake(IntakeSummary intake) {
        Urgency mending = forRole(Roles.TECHNICIAN);
        intake.rejected()
                .first()
                .forEach(one -> items.add(new ToDo(
                        mending,
                        "Sample " + one.sample() + " has " + count(one.count(), "rejected row") + " to resolve.",
                        Urls.of("/samples/{}/rejections", one.sample()),
                        "See the rows")));
        more(intake.rejected(), mending, "Rejected rows wait in ", "/samples?sort=-unresolved_rejections");
        if (intake.waitingRequests() > 0) {
            items.add(new ToDo(
                    forRole(Roles.ENGINEER),
                    "An engineer must decide on " + count(intake.waitingRequests(), "request") + " to correct a piece.",
                    "/correction-requests",
                    "See the requests"));
        }
        if (hasRole.test(Roles.TECHNICIAN)) {
            intake.open()
                    .first()
                    .forEach(one -> items.add(new ToDo(
                            Urgency.UNDER_WAY,
                            "Sample " + one.sample() + " has " + count(one.count(), "piece")
                                    + ", and counts once an engineer closes it.",
                            Urls.of("/samples/{}", one.sample()),
                            "Open the sample")));
            more(intake.open(), Urgency.UNDER_WAY, "Still open: ", "/samples?state=open");
        }
        stuck("ingest", intake.stuck());
    }

    /** @param plans the first of those that are due or late, by date */
    void plans(Page<SamplingSummary> plans) {
        for (SamplingSummary plan : plans.items()) {
            boolean late = plan.state() == SamplingState.LATE;
            items.add(new ToDo(
                    late ? Urgency.LATE : Urgency.DUE,
                    Message.of(
                            "The sampling plan {} {} due on {day}, and its sample has {} of {}.",
                            plan.name(),
                            late ? "was" : "is",
                            Objects.requireNonNull(plan.dueOn()),
                            String.format(Locale.ROOT, "%,d", plan.inSample()),
                            count(plan.planned(), "piece")),
                    Urls.of("/sampling-plans/{}", plan.name()),
                    "Open the plan"));
        }
        if (plans.next() != null) {
            items.add(new ToDo(
                    Urgency.DUE,
                    "More sampling plans are due or late.",
                    "/sampling-plans?due=true&sort=due_on",
                    "See the plans"));
        }
    }

    void derivation(DerivationSummary derivation) {
        derivation
                .stalled()
                .forEach((study, cause) -> items.add(new ToDo(
                        Urgency.STUCK,
                        "The study " + study + " cannot be derived. " + cause,
                        Urls.of("/studies/{}", study),
                        "Open the study")));
        stuck("derivation", derivation.stuck());
    }

    void monitoring(MonitoringSummary monitoring) {
        clocks(
                monitoring,
                FiveYearClock.Phase.OVERDUE,
                Urgency.LATE,
                "Monitoring results are overdue for {}, the first since {day}.");
        clocks(
                monitoring,
                FiveYearClock.Phase.DUE,
                Urgency.DUE,
                "Monitoring results are due for {}, the first by {day}.");
        stuck("monitoring", monitoring.stuck());
    }

    void subscription(Subscription subscription) {
        if (subscription.warning() != null) {
            items.add(new ToDo(
                    Urgency.STUCK,
                    "Alerts are not reaching " + subscription.name() + ". " + subscription.warning(),
                    Urls.of("/subscriptions/{}", subscription.name()),
                    "Open the subscription"));
        }
    }

    /** Others learn only that results may be missing; an admin is told where to look. */
    void stuck(String service, StuckWork work) {
        boolean admin = hasRole.test(Roles.ADMIN);
        if (work.parkedEvents() > 0) {
            items.add(new ToDo(
                    Urgency.STUCK,
                    "The " + service + " service has parked " + count(work.parkedEvents(), "event")
                            + " that it could not apply, so results may be missing. "
                            + (admin
                                    ? "Retry or discard them at /api/v1/services/" + service + "/parked-events."
                                    : "Tell an admin."),
                    null,
                    null));
        }
        if (work.failingJobs() > 0) {
            items.add(new ToDo(
                    Urgency.STUCK,
                    "The " + service + " service keeps trying " + count(work.failingJobs(), "failed job")
                            + ", so results may be late. "
                            + (admin ? "Its log gives the cause." : "Tell an admin if this stays."),
                    null,
                    null));
        }
    }

    private void clocks(MonitoringSummary monitoring, FiveYearClock.Phase phase, Urgency urgency, String wording) {
        List<LocalDate> days = monitoring.programs().stream()
                .flatMap(program -> Stream.ofNullable(program.clock()))
                .filter(clock -> clock.state() == phase)
                .map(ProgramView.Cycle::dueOn)
                .sorted()
                .toList();
        if (!days.isEmpty()) {
            items.add(new ToDo(
                    urgency,
                    Message.of(wording, count(days.size(), "program"), days.get(0)),
                    "/programs?sort=due_on",
                    "See the programs"));
        }
    }

    private void more(IntakeSummary.Few few, Urgency urgency, String lead, String page) {
        int unnamed = few.total() - few.first().size();
        if (unnamed > 0) {
            items.add(new ToDo(urgency, lead + count(unnamed, "more sample") + ".", page, "See the samples"));
        }
    }

    private Urgency forRole(String role) {
        return hasRole.test(role) ? Urgency.YOURS : Urgency.OTHERS;
    }

    private static String count(long number, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
    }
}
