package org.gradewatch.reporting.signoffs;

import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gradewatch.api.signoffs.SignOffCase;
import org.gradewatch.api.signoffs.SignOffRequest;
import org.gradewatch.api.studies.PublishRequest;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Labels;
import org.jspecify.annotations.Nullable;

/** The form that ends every sign-off page, as one person sees it. */
public record SignOffForm(SignOffCase asked, String person) {
    private static final String REASON = "reason.";

    public @Nullable String obstacle() {
        return asked.obstacleFor(person).orElse(null);
    }

    public boolean given() {
        return asked.givenBy(person).isPresent();
    }

    public String fieldFor(Diagnostic check) {
        return REASON + check.name();
    }

    public String labelFor(Diagnostic check) {
        return "Reason for signing off without “" + Labels.ofCheck(check.name()) + "”";
    }

    /** Sends the form. If it is refused, the page is shown again as it was typed. */
    public Response submit(Pages pages, Form form, Supplier<View> page, Consumer<SignOffRequest> route) {
        return pages.submit(form, page, () -> {
            List<PublishRequest.ReasonRequest> reasons = obstacle() != null
                    ? List.of()
                    : asked.unexplained().stream()
                            .map(check -> reasonIn(form, check))
                            .toList();
            route.accept(new SignOffRequest(form.text("note").orElse(null), reasons));
            return pages.redirect(
                    asked.subject().page(),
                    "You have signed off " + asked.subject().title() + ".");
        });
    }

    private PublishRequest.ReasonRequest reasonIn(Form form, Diagnostic check) {
        return new PublishRequest.ReasonRequest(
                check.name(),
                form.text(fieldFor(check))
                        .orElseThrow(() -> new InvalidInputException(
                                fieldFor(check),
                                "The required check “" + Labels.ofCheck(check.name())
                                        + "” did not run. Say why you sign off without it.")));
    }
}
