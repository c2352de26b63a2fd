package org.gradewatch.reporting.signon;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.gradewatch.platform.access.provider.ClaimRules;
import org.gradewatch.platform.access.provider.Published;
import org.gradewatch.platform.access.provider.TrustedProvider;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Cookies;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.people.ProviderSignIn;
import org.gradewatch.reporting.sessions.Visitors;
import org.jspecify.annotations.Nullable;

/** Each step is a link, since the pages' security policy lets no form lead to another site. */
@Path("/")
public class SignOnPages {
    static final String START = "/sign-in/provider";
    static final String BACK = START + "/back";

    private static final String NEXT_COOKIE = "after-provider";
    /** In hexadecimal, so that it stays within a cookie's 4,096 bytes. */
    private static final int LONGEST_NEXT = 1900;

    private final Pages pages;
    private final Cookies cookies;
    private final SignOnOffer offer;
    private final CodeFlow flow;
    private final TrustedProvider provider;
    private final ProviderSignIn signIn;
    private final AuditTrail trail;
    private final Visitors visitors;

    @CheckedTemplate(basePath = "signon", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static final class Templates {
        static native TemplateInstance failed(String heading, String detail, String next, boolean knownThere);

        static native TemplateInstance noRole(Applicant person, String next);
    }

    SignOnPages(
            Pages pages,
            Cookies cookies,
            SignOnOffer offer,
            CodeFlow flow,
            TrustedProvider provider,
            ProviderSignIn signIn,
            AuditTrail trail,
            Visitors visitors) {
        this.pages = pages;
        this.cookies = cookies;
        this.offer = offer;
        this.flow = flow;
        this.provider = provider;
        this.signIn = signIn;
        this.trail = trail;
        this.visitors = visitors;
    }

    /** The provider is asked first: a browser that is sent to a dead address has no way back. */
    @GET
    @Path(START)
    @PermitAll
    public Response start(RoutingContext request, @QueryParam("next") @Nullable String asked) {
        requireOn();
        String next = Urls.localOrHome(asked != null && asked.length() <= LONGEST_NEXT ? asked : null);
        Optional<String> address = ask().flatMap(up -> flow.begin(request));
        if (address.isEmpty()) {
            return down(next);
        }
        String kept = HexFormat.of().formatHex(next.getBytes(StandardCharsets.US_ASCII));
        cookies.write(request, NEXT_COOKIE, kept, ProviderTenant.TIME_AT_PROVIDER);
        // Or the next person at a shared computer would come in as the one who signed out.
        return leaveFor(address.get() + (offer.isLeft() ? "&prompt=login" : ""));
    }

    @GET
    @Path(BACK)
    @PermitAll
    public Response back(
            RoutingContext request,
            @QueryParam("code") @Nullable String code,
            @QueryParam("error") @Nullable String error) {
        requireOn();
        String next = Urls.localOrHome(cookies.read(request, NEXT_COOKIE)
                .filter(kept -> kept.length() % 2 == 0 && kept.chars().allMatch(HexFormat::isHexDigit))
                .map(kept -> new String(HexFormat.of().parseHex(kept), StandardCharsets.US_ASCII))
                .orElse(null));
        cookies.remove(request, NEXT_COOKIE);
        return flow.finish(request)
                .map(claims -> admit(request, claims, next))
                .orElseGet(() -> unfinished(code != null, error, next));
    }

    @GET
    @Path(START + "/out")
    @PermitAll
    public Response signOutThere() {
        requireOn();
        return ask().map(up -> up.signOutUrl() == null
                        ? pages.redirect(
                                "/sign-in", "Your sign-in service takes no sign-out from here. Use its own site.")
                        : leaveFor(offer.signOutLink(up.signOutUrl())))
                .orElseGet(() -> down("/"));
    }

    private Response admit(RoutingContext request, Map<String, Object> claims, String next) {
        ClaimRules rules = provider.settings().orElseThrow().claims();
        Optional<Applicant> named = rules.name(claims).map(name -> Applicant.of(name, claims, rules));
        if (named.isEmpty()) {
            return refused(
                    "Your sign-in service sent no usable name in " + String.join(" or ", rules.nameClaims())
                            + ". Ask your administrator to check GRADEWATCH_SSO_NAME_CLAIM.",
                    next);
        }
        Applicant person = named.get();
        if (person.lacksAccess()) {
            recordRefusal(request, person, "The provider gave no " + (person.lacksMill() ? "mill." : "role."));
            return answer(403, Templates.noRole(person, next)).build();
        }
        try {
            signIn.open(request, person.name(), person.roles(), person.mills());
        } catch (Problem refusal) {
            recordRefusal(request, person, refusal.getMessage());
            return refused(String.valueOf(refusal.getMessage()), next);
        }
        offer.noteSignIn();
        return pages.redirect(next);
    }

    private void recordRefusal(RoutingContext request, Applicant person, @Nullable String why) {
        trail.record(
                person.name(),
                Change.of("user.sign_in_failed", "users", person.name())
                        .because(why)
                        .to(Map.of("with", "single sign-on", "address", visitors.address(request))));
    }

    /** Anyone can write this address, so only an error's code is shown, and never its description. */
    private Response unfinished(boolean exchanged, @Nullable String error, String next) {
        if ("temporarily_unavailable".equals(error) || (exchanged && ask().isEmpty())) {
            return down(next);
        }
        if (error != null) {
            String code = error.matches("[a-z_]{1,40}") ? " (" + error + ")" : "";
            return refused("Your sign-in service did not let you through" + code + ". Ask your administrator.", next);
        }
        String detail = "It took too long, was begun in another window, or was not accepted. If this happens again,"
                + " your administrator will find the cause in the reporting service's log.";
        return answer(400, Templates.failed("The sign-in did not finish", detail, next, false))
                .build();
    }

    private Response refused(String detail, String next) {
        return answer(403, Templates.failed("You cannot sign in this way", detail, next, true))
                .build();
    }

    private Response down(String next) {
        String detail = "Your organisation's sign-in service cannot be reached. Gradewatch itself is working: rigs go"
                + " on sending, and you can sign in with a Gradewatch account if you have one.";
        return answer(503, Templates.failed("Single sign-on is not answering", detail, next, false))
                .header(HttpHeaders.RETRY_AFTER, Problem.RETRY_AFTER_SECONDS)
                .build();
    }

    private Response.ResponseBuilder answer(int status, TemplateInstance page) {
        return Response.fromResponse(pages.view(page).ok()).status(status);
    }

    private Optional<Published> ask() {
        return provider.ask()
                .thenApply(Optional::of)
                .exceptionally(down -> Optional.empty())
                .join();
    }

    private static Response leaveFor(String address) {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, address)
                .build();
    }

    private void requireOn() {
        if (!offer.isOn()) {
            throw Problem.notFound("Single sign-on is not set up here.");
        }
    }
}
