package org.gradewatch.reporting.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.context.ManagedExecutor;
import org.gradewatch.api.Page;
import org.gradewatch.api.alerts.Alert;
import org.gradewatch.api.alerts.Subscription;
import org.gradewatch.api.composite.LineView;
import org.gradewatch.api.summaries.DerivationSummary;
import org.gradewatch.api.summaries.IntakeSummary;
import org.gradewatch.api.summaries.MonitoringSummary;
import org.gradewatch.api.summaries.ProgramSummary;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.stuck.StuckWorkCounts;
import org.gradewatch.reporting.alerts.Alerts;
import org.gradewatch.reporting.composite.LinesClient;
import org.gradewatch.reporting.delivery.Subscriptions;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.sampling.plans.SamplingClient;
import org.gradewatch.reporting.signoffs.ApproverQueue;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** Says at a glance whether any lumber is in trouble, and what each person is to do next. */
@Path("/")
public class HomePage {
    private static final int MOST_ALERTS = 5;
    private static final String MOST_PLANS = "10";

    private final Pages pages;
    private final Clients clients;
    private final Alerts alerts;
    private final Subscriptions subscriptions;
    private final StuckWorkCounts stuck;
    private final Caller caller;
    private final ManagedExecutor executor;

    @CheckedTemplate(basePath = "home")
    static final class Templates {
        /** @param lowVerdicts by the path of each program's page */
        static native TemplateInstance home(
                Overview overview,
                List<ToDo> agenda,
                @Nullable FirstSteps firstSteps,
                Map<String, LowVerdict> lowVerdicts,
                Page<Alert> alerts,
                boolean subscribed,
                ApproverQueue queue);

        static native TemplateInstance lab(List<ToDo> agenda);
    }

    HomePage(
            Pages pages,
            Clients clients,
            Alerts alerts,
            Subscriptions subscriptions,
            StuckWorkCounts stuck,
            Caller caller,
            ManagedExecutor executor) {
        this.pages = pages;
        this.clients = clients;
        this.alerts = alerts;
        this.subscriptions = subscriptions;
        this.stuck = stuck;
        this.caller = caller;
        this.executor = executor;
    }

    @GET
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    public Response show() {
        if (caller.has(Roles.MILL)) {
            return pages.redirect("/mills");
        }
        var inquiry = new Inquiry(executor);
        var agenda = new Agenda(caller::has);
        var intake = inquiry.ask(
                "samples and rejected rows",
                () -> clients.of(IntakeSummaryClient.class).get());
        var plans = inquiry.ask(
                "sampling plans",
                () -> clients.of(SamplingClient.class)
                        .list(new ListQuery(null, "due_on", null, MOST_PLANS), null, "true"));
        Runnable addLabWork = () -> {
            intake.get().ifPresent(agenda::intake);
            plans.get().ifPresent(agenda::plans);
        };
        if (caller.has(Roles.AGENCY)) {
            return pages.view(ofLumber(inquiry, agenda, intake, addLabWork)).ok();
        }
        addLabWork.run();
        inquiry.unanswered().forEach(agenda::unanswered);
        return pages.view(Templates.lab(agenda.items())).ok();
    }

    private TemplateInstance ofLumber(
            Inquiry inquiry, Agenda agenda, Supplier<Optional<IntakeSummary>> askedIntake, Runnable addLabWork) {
        var askedPrograms = inquiry.ask(
                "programs", () -> clients.of(MonitoringSummaryClient.class).get());
        var askedLines = inquiry.ask(
                "production lines",
                () -> ListQuery.<LineView>all(
                        query -> clients.of(LinesClient.class).list(query, null)));
        var askedStudies = inquiry.ask(
                "studies", () -> clients.of(DerivationSummaryClient.class).get());
        var askedQueue = inquiry.ask("sign-offs", () -> ApproverQueue.of(caller, clients));
        Page<Alert> unread = alerts.list(new Alerts.Filter(null, null, false), ListQuery.first(MOST_ALERTS));
        List<Subscription> subscribed = ListQuery.all(subscriptions::list);
        subscribed.forEach(agenda::subscription);
        agenda.stuck("reporting", stuck.now());

        Optional<IntakeSummary> intake = askedIntake.get();
        Optional<DerivationSummary> derivation = askedStudies.get();
        Optional<MonitoringSummary> monitoring = askedPrograms.get();
        Optional<List<LineView>> lines = askedLines.get();
        ApproverQueue queue = askedQueue.get().orElseGet(() -> new ApproverQueue(List.of(), List.of()));
        addLabWork.run();
        derivation.ifPresent(agenda::derivation);
        monitoring.ifPresent(agenda::monitoring);
        inquiry.unanswered().forEach(agenda::unanswered);

        List<ProgramSummary> programs =
                monitoring.map(MonitoringSummary::programs).orElse(List.of());
        List<WatchedLumber> watched = Stream.concat(
                        programs.stream().map(WatchedLumber::of),
                        lines.orElse(List.of()).stream().map(WatchedLumber::of))
                .toList();
        boolean known = monitoring.isPresent() && lines.isPresent();
        List<ToDo> toDos = agenda.items();
        Overview overview = known
                ? Overview.of(watched, !unread.items().isEmpty())
                        .beside(toDos.stream().anyMatch(ToDo::pressing)
                                || !queue.items().isEmpty()
                                || !queue.problems().isEmpty())
                : Overview.unknown();
        FirstSteps firstSteps = known
                        && intake.isPresent()
                        && derivation.isPresent()
                        && watched.stream().noneMatch(WatchedLumber::hasResults)
                ? FirstSteps.of(intake.get(), derivation.get(), !programs.isEmpty(), !subscribed.isEmpty())
                : null;
        return Templates.home(overview, toDos, firstSteps, lowVerdicts(programs), unread, !subscribed.isEmpty(), queue);
    }

    private Map<String, LowVerdict> lowVerdicts(List<ProgramSummary> programs) {
        Map<String, LowVerdict> found = new HashMap<>();
        programs.forEach(program -> Optional.ofNullable(program.evidence())
                .flatMap(evidence -> LowVerdict.of(evidence, pages.units()))
                .ifPresent(low -> found.put(WatchedLumber.of(program).page(), low)));
        return found;
    }
}
