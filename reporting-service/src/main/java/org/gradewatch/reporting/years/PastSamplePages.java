package org.gradewatch.reporting.years;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.ProgramRequests;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.years.PastCandidate;
import org.gradewatch.api.years.PastSample;
import org.gradewatch.api.years.PastSampleDate;
import org.gradewatch.api.years.PastSampleRequest;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.programs.ProgramsClient;
import org.gradewatch.reporting.programs.ResultView;
import org.gradewatch.reporting.samples.SamplesClient;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** Adding many past samples at once, and the page of one. */
@Path("/programs")
public class PastSamplePages {

    private static final String DATE_OF = "tested_on.";

    private final Pages pages;
    private final Clients clients;

    @CheckedTemplate(basePath = "years")
    static final class Templates {
        /** @param passedOver how many samples of this page have no piece of the program's cell */
        static native TemplateInstance add(
                ProgramView program, List<Offered> offered, int passedOver, @Nullable String next);

        static native TemplateInstance past(ProgramView program, PastSample past, List<ResultView> views);
    }

    /** A row of the form. One with old dates comes ticked. */
    public record Offered(
            PastCandidate candidate,
            String dateField,
            @Nullable String ticked) {}

    PastSamplePages(Pages pages, Clients clients) {
        this.pages = pages;
        this.clients = clients;
    }

    @GET
    @Path("{name}/past-samples")
    @RolesAllowed(Roles.ENGINEER)
    public Response choose(String name) {
        return chooser(name).ok();
    }

    /** One sample's refusal does not hold up the others. */
    @POST
    @Path("{name}/past-samples")
    @RolesAllowed(Roles.ENGINEER)
    public Response add(String name, Form form) {
        return pages.submit(form, () -> chooser(name), () -> {
            List<PastSampleRequest> chosen = form.all("samples").stream()
                    .map(sample -> request(sample, form))
                    .toList();
            if (chosen.isEmpty()) {
                throw Problem.invalid("samples", "Tick at least one sample.");
            }
            List<String> refusals = chosen.stream()
                    .flatMap(request -> refusalOf(name, request).stream())
                    .toList();
            if (!refusals.isEmpty()) {
                throw Problem.conflict(String.join(" ", refusals)
                        + (refusals.size() < chosen.size() ? " The other samples were added." : ""));
            }
            return pages.redirect(
                    Urls.of("/programs/{}/years", name),
                    (chosen.size() == 1 ? "1 past sample was" : chosen.size() + " past samples were")
                            + " added. No alert is raised, and the stage stays as it is.");
        });
    }

    @GET
    @Path("{name}/past-samples/{sample}")
    @RolesAllowed(Roles.AGENCY)
    public Response show(String name, String sample) {
        return view(name, sample).ok();
    }

    @POST
    @Path("{name}/past-samples/{sample}")
    @RolesAllowed(Roles.ENGINEER)
    public Response redate(String name, String sample, Form form) {
        return pages.submit(form, () -> view(name, sample), () -> {
            years().redate(
                            name,
                            sample,
                            new PastSampleDate(form.date("tested_on").orElseThrow(() -> undated("tested_on", sample))));
            return pages.redirect(Urls.of("/programs/{}/years", name), "The date of " + sample + " is changed.");
        });
    }

    @POST
    @Path("{name}/past-samples/{sample}/removal")
    @RolesAllowed(Roles.ENGINEER)
    public Response remove(String name, String sample, Form form) {
        return pages.submit(form, () -> view(name, sample), () -> {
            years().remove(name, sample, new ProgramRequests.ActionReason(form.required("reason")));
            return pages.redirect(
                    Urls.of("/programs/{}/years", name), "Sample " + sample + " is taken off. Its pieces are kept.");
        });
    }

    private static PastSampleRequest request(String sample, Form form) {
        return new PastSampleRequest(
                sample, form.date(DATE_OF + sample).orElseThrow(() -> undated(DATE_OF + sample, sample)));
    }

    private static Problem undated(String field, String sample) {
        return Problem.invalid(field, "Give the day on which " + sample + " was tested.");
    }

    /** Closing cannot be undone, so it comes only once the program has taken the sample. */
    private Optional<String> refusalOf(String name, PastSampleRequest request) {
        SamplesClient samples = clients.of(SamplesClient.class);
        String added = "";
        try {
            boolean open = !samples.get(request.sample()).closed();
            years().add(name, request);
            added = "Sample " + request.sample() + " was added, and waits to be closed. ";
            if (open) {
                samples.close(request.sample(), null);
            }
            return Optional.empty();
        } catch (Problem refusal) {
            return Optional.of(added + refusal.said().text(pages.units()));
        }
    }

    private View chooser(String name) {
        Page<PastCandidate> unused = years().unused(name, pages.listQuery());
        List<Offered> offered = unused.items().stream()
                .filter(candidate -> candidate.pieces() > 0)
                .map(candidate -> new Offered(
                        candidate, DATE_OF + candidate.sample(), candidate.old() ? candidate.sample() : null))
                .toList();
        return pages.view(Templates.add(program(name), offered, unused.items().size() - offered.size(), unused.next()));
    }

    private View view(String name, String sample) {
        PastSample past = years().get(name, sample);
        return pages.view(Templates.past(
                program(name),
                past,
                past.verdict() == null
                        ? List.of()
                        : ResultView.of(past.verdict().results(), pages.units())));
    }

    private ProgramView program(String name) {
        return clients.of(ProgramsClient.class).get(name, 0);
    }

    private YearsClient years() {
        return clients.of(YearsClient.class);
    }
}
