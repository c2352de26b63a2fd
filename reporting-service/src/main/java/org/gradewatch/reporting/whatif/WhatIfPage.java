package org.gradewatch.reporting.whatif;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.api.programs.WhatIf;
import org.gradewatch.api.years.PastVerdict;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.programs.ProgramsClient;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The what-if of Stage 2. Its form is a query, so that nothing is stored. */
@Path("/programs")
@RolesAllowed(Roles.AGENCY)
public class WhatIfPage {

    private static final int VERDICTS_OFFERED = 10;

    private final Pages pages;
    private final Clients clients;

    /** What the form offers, and the samples that come ticked. */
    public record Offers(List<String> samples, List<String> chosen, List<Option> regions, List<Option> mills) {}

    @CheckedTemplate(basePath = "whatif")
    static final class Templates {
        static native TemplateInstance explore(ProgramView program, Offers offers, @Nullable WhatIf found);
    }

    WhatIfPage(Pages pages, Clients clients) {
        this.pages = pages;
        this.clients = clients;
    }

    @GET
    @Path("{name}/what-if")
    public Response explore(String name, UriInfo uri) {
        Form query = Form.of(uri.getQueryParameters());
        ProgramView program = clients.of(ProgramsClient.class).get(name, VERDICTS_OFFERED);
        WhatIfClient whatIf = clients.of(WhatIfClient.class);
        List<String> samples = query.all("sample");
        return pages.submit(query, () -> view(program, unfiltered(name, samples), null), () -> {
            WhatIf found = whatIf.explore(
                    name,
                    samples,
                    query.all("without_region"),
                    query.all("without_mill"),
                    query.text("least_strength_ratio_pct").orElse(null));
            View view = view(program, found, found);
            return query.names().isEmpty() ? view.ok() : view.ok(query);
        });
    }

    /** So that a refused form keeps its choices. Null if the samples themselves were refused. */
    private @Nullable WhatIf unfiltered(String name, List<String> samples) {
        try {
            return clients.of(WhatIfClient.class).explore(name, samples, List.of(), List.of(), null);
        } catch (Problem refusedAgain) {
            return null;
        }
    }

    private View view(ProgramView program, @Nullable WhatIf offering, @Nullable WhatIf found) {
        List<String> chosen = offering == null ? List.of() : offering.samples();
        List<String> samples = Stream.of(
                        chosen.stream(),
                        Objects.requireNonNull(program.verdicts()).stream().map(Verdict::sample),
                        Objects.requireNonNull(program.evaluations()).stream()
                                .flatMap(evaluation -> evaluation.samples().stream()),
                        Objects.requireNonNull(program.pastVerdicts()).stream().map(PastVerdict::sample))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        return pages.view(Templates.explore(
                program,
                new Offers(
                        samples,
                        chosen,
                        counted(offering == null ? Map.of() : offering.regions()),
                        counted(offering == null ? Map.of() : offering.mills())),
                found));
    }

    private static List<Option> counted(Map<String, Integer> groups) {
        return groups.entrySet().stream()
                .map(group -> new Option(group.getKey(), group.getKey() + " (" + group.getValue() + ")"))
                .toList();
    }
}
