package org.gradewatch.reporting.programs;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.signoffs.SignOffCase;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.signoffs.SignOffForm;
import org.gradewatch.tokens.Roles;

/** The page on which a Stage 2 or 3 result is signed off. */
@Path("/sign-offs")
public class ResultSignOffPage {
    private final Pages pages;
    private final ProgramsClient programs;
    private final Caller caller;

    @CheckedTemplate(basePath = "signoffs")
    static final class Templates {
        static native TemplateInstance result(ProgramView program, ProgramPages.Assessed one, SignOffForm signing);
    }

    ResultSignOffPage(Pages pages, Clients clients, Caller caller) {
        this.pages = pages;
        this.programs = clients.of(ProgramsClient.class);
        this.caller = caller;
    }

    @GET
    @Path("{kind:evaluation|reassessment}/{name}/{number}")
    @RolesAllowed(Roles.AGENCY)
    public Response show(String kind, String name, int number) {
        return view(programs.get(name, 0), subject(kind, name, number)).ok();
    }

    @POST
    @Path("{kind:evaluation|reassessment}/{name}/{number}")
    @RolesAllowed(Roles.APPROVER)
    public Response signOff(String kind, String name, int number, Form form) {
        ProgramView program = programs.get(name, 0);
        SignOffSubject subject = subject(kind, name, number);
        return formOf(program, subject)
                .submit(
                        pages,
                        form,
                        () -> view(program, subject),
                        request -> programs.signOff(name, kind + "s", number, request));
    }

    private View view(ProgramView program, SignOffSubject subject) {
        return pages.view(Templates.result(
                program,
                ProgramPages.Assessed.of(subject, resultOf(program, subject), programs),
                formOf(program, subject)));
    }

    private SignOffForm formOf(ProgramView program, SignOffSubject subject) {
        return new SignOffForm(SignOffCase.of(subject, resultOf(program, subject)), caller.name());
    }

    private static Assessment resultOf(ProgramView program, SignOffSubject subject) {
        return subject.among(program.results(subject.kind()))
                .orElseThrow(() -> Problem.notFound("There is no " + subject.title() + "."));
    }

    private static SignOffSubject subject(String kind, String name, int number) {
        return new SignOffSubject(SignOffSubject.Kind.valueOf(kind.toUpperCase(Locale.ROOT)), name, number);
    }
}
