package org.gradewatch.reporting.programs;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.studies.VersionView;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.studies.StudiesClient;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** A page for each of the engineer's actions, which says what the action does before it is taken. */
@Path("/programs")
@RolesAllowed(Roles.ENGINEER)
public class ActionPages {
    private static final Page<Option> NO_PICKS = Page.whole(List.of());

    private final Pages pages;
    private final Clients clients;
    private final ProgramPicks picks;
    private final RoutingContext request;

    @CheckedTemplate(basePath = "programs")
    static final class Templates {
        /** An action has at most one picker and one list of boxes to tick. */
        static native TemplateInstance action(
                ProgramView program,
                ActionForm.Offer offer,
                Page<Option> found,
                List<Option> boxes,
                @Nullable ShownPreview preview,
                @Nullable Assessment shortfall);
    }

    ActionPages(Pages pages, Clients clients, ProgramPicks picks, RoutingContext request) {
        this.pages = pages;
        this.clients = clients;
        this.picks = picks;
        this.request = request;
    }

    @GET
    @Path("{name}/actions/{action}")
    public Response show(String name, String action) {
        return view(name, ActionForm.named(action)).ok();
    }

    @POST
    @Path("{name}/actions/{action}")
    public Response take(String name, String action, Form form) {
        ActionForm chosen = ActionForm.named(action);
        ProgramsClient programs = clients.of(ProgramsClient.class);
        return pages.submit(form, () -> view(name, chosen), () -> {
            String shown = request.request().getHeader(HttpHeaders.IF_MATCH);
            try {
                Optional<ShownPreview> unread = unread(name, chosen, form, shown);
                if (unread.isPresent()) {
                    return view(name, chosen, unread.get()).ok(form);
                }
                if (chosen == ActionForm.SUBMIT_SAMPLE) {
                    programs.submit(name, shown, chosen.request(form));
                } else {
                    programs.act(name, chosen.key(), shown, chosen.request(form));
                }
            } catch (Problem refusal) {
                throw chosen.inPlainWords(refusal);
            }
            return pages.redirect(Urls.of("/programs/{}", name), "Done. It is in the program's history.");
        });
    }

    /** What the form would do as it is filled in, if that matters and is not what it showed. A stale one is refused instead. */
    private Optional<ShownPreview> unread(String name, ActionForm action, Form form, @Nullable String entityTag) {
        ProgramsClient programs = clients.of(ProgramsClient.class);
        if (action == ActionForm.WITHDRAW_SAMPLE
                || (entityTag != null && !entityTag.equals(programs.get(name, 0).entityTag()))) {
            return Optional.empty();
        }
        return Optional.of(new ShownPreview(programs.preview(name, action.key(), action.request(form)), true))
                .filter(preview ->
                        preview.action().weighty() && !form.all("seen").contains(preview.mark()));
    }

    /** Absent if it would be refused, which sending the form then explains. */
    private @Nullable ShownPreview usualPreview(ProgramView program, ActionForm action) {
        try {
            return action.usualRequest(program)
                    .map(usual -> new ShownPreview(
                            clients.of(ProgramsClient.class).preview(program.name(), action.key(), usual), false))
                    .orElse(null);
        } catch (Problem refused) {
            return null;
        }
    }

    private View view(String name, ActionForm action) {
        return view(name, action, null);
    }

    private View view(String name, ActionForm action, @Nullable ShownPreview asFilledIn) {
        ProgramView program = clients.of(ProgramsClient.class).get(name, 0);
        Page<Option> found = switch (action) {
            case SUBMIT_SAMPLE ->
                picks.unusedSamples("sample", program, pinned(program).orElse(null), false);
            case SUBMIT_EVALUATION ->
                picks.unusedSamples("samples", program, pinned(program).orElse(null), true);
            case PLAN_REASSESSMENT, PIN_VERSION -> picks.publishedStudies();
            default -> NO_PICKS;
        };
        List<Option> boxes = switch (action) {
            case RECORD_RESPONSE ->
                cells(program, CellChoices::published).stream()
                        .filter(cell -> !cell.value().equals(program.cell().toString()))
                        .toList();
            case PLAN_REASSESSMENT -> cells(program, CellChoices::tested);
            case WAIVE -> waivable(program);
            default -> List.of();
        };
        Assessment shortfall = action == ActionForm.ACCEPT_SHORTFALL
                        && program.allowedActions().contains(action.key())
                ? last(program.evaluations())
                : null;
        return pages.view(Templates.action(
                program,
                action.offer(program),
                found,
                boxes,
                asFilledIn != null ? asFilledIn : usualPreview(program, action),
                shortfall));
    }

    private List<Option> cells(ProgramView program, Function<DerivationResult, List<GradeSize>> which) {
        return pinned(program).map(VersionView::result).map(which).stream()
                .flatMap(List::stream)
                .map(cell -> Option.named(cell.toString()))
                .toList();
    }

    private Optional<VersionView> pinned(ProgramView program) {
        return Optional.ofNullable(program.version())
                .map(version -> clients.of(StudiesClient.class).version(program.study(), version));
    }

    /** The failed checks of the inconclusive result, each with its message. */
    private List<Option> waivable(ProgramView program) {
        if (program.waivableChecks().isEmpty()) {
            return List.of();
        }
        List<Diagnostic> checks = switch (program.stage()) {
            case EVALUATION -> last(program.evaluations()).diagnostics();
            case REASSESSMENT -> last(program.reassessments()).diagnostics();
            default ->
                clients.of(ProgramsClient.class)
                        .verdict(program.name(), program.inconclusiveSamples().get(0))
                        .diagnostics();
        };
        return checks.stream()
                .filter(check -> program.waivableChecks().contains(check.name()))
                .map(check -> new Option(check.name(), check.said().text(pages.units())))
                .toList();
    }

    private static Assessment last(@Nullable List<Assessment> all) {
        return Objects.requireNonNull(all).get(all.size() - 1);
    }
}
