package org.gradewatch.reporting.grading;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.standards.d245.StrengthRatio;
import org.gradewatch.standards.d245.StressGrade;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The calculators. Their inputs are in the address, so that a calculation can be bookmarked or sent on. */
@Path("/grading")
@Produces(MediaType.TEXT_HTML)
public class GradingPages {
    private static final List<Option> PLACES = List.of(
            new Option("centerline", "Wide face, centerline"),
            new Option("edge", "Wide face, edge"),
            new Option("narrow", "Narrow face"));

    private final Pages pages;
    private final Clients clients;

    @CheckedTemplate(basePath = "grading", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static final class Templates {
        static native TemplateInstance ratio(
                String calculator,
                List<Option> places,
                List<String> stresses,
                @Nullable StrengthRatio ratio,
                @Nullable String knot);

        static native TemplateInstance lumber(GradeChoices choices, @Nullable GradeDisplay shown);

        static native TemplateInstance wallLog(GradeChoices choices, @Nullable GradeDisplay shown);

        static native TemplateInstance roundBeam(GradeChoices choices, @Nullable GradeDisplay shown);
    }

    GradingPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.clients = clients;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    public Response knot(UriInfo address) {
        return ratio("knot", address);
    }

    @GET
    @Path("{calculator: combination|limits}")
    @RolesAllowed(Roles.AGENCY)
    public Response ratio(String calculator, UriInfo address) {
        Form form = Form.of(address.getQueryParameters());
        if (form.names().isEmpty()) {
            return ratioView(calculator, null).ok();
        }
        return pages.submit(form, () -> ratioView(calculator, null), () -> {
            StrengthRatio ratio = clients.of(StrengthRatiosClient.class).calculate(GradingInputs.of(form));
            return ratioView(calculator, ratio).ok(form);
        });
    }

    @GET
    @Path("{calculator: lumber|wall-log|round-beam}")
    @RolesAllowed(Roles.AGENCY)
    public Response grade(String calculator, UriInfo address) {
        Form form = Form.of(address.getQueryParameters());
        var choices = new GradeChoices(calculator, form);
        if (form.names().stream().allMatch("profile"::equals)) {
            return gradeView(choices, null).ok();
        }
        Form shown = GradingInputs.shownIn(pages.units(), address.getQueryParameters());
        return pages.submit(shown, () -> gradeView(choices, null), () -> {
            Map<String, Object> inputs = GradingInputs.of(form);
            inputs.put("member", calculator);
            inputs.remove("profile", "rectangle");
            StressGrade grade = clients.of(StressGradesClient.class).calculate(inputs);
            return gradeView(choices, GradeDisplay.of(grade, sizes())).ok(shown);
        });
    }

    private View ratioView(String calculator, @Nullable StrengthRatio ratio) {
        Double knotIn = ratio == null ? null : ratio.knotSizeIn();
        return pages.view(Templates.ratio(
                calculator,
                PLACES,
                List.of("bending", "compression"),
                ratio,
                knotIn == null ? null : sizes().withUnit(knotIn)));
    }

    private View gradeView(GradeChoices choices, @Nullable GradeDisplay shown) {
        return pages.view(
                switch (choices.calculator()) {
                    case "lumber" -> Templates.lumber(choices, shown);
                    case "wall-log" -> Templates.wallLog(choices, shown);
                    default -> Templates.roundBeam(choices, shown);
                });
    }

    private GraderSizes sizes() {
        return new GraderSizes(pages.units());
    }
}
