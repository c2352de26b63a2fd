package org.gradewatch.reporting.sessions;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.ProblemResponses;
import org.gradewatch.reporting.ReportingSettings;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.SignedIn;
import org.gradewatch.reporting.pages.Urls;

/** Stands before every page: turns the session into its bearer token, so that a page's roles are checked as usual. */
@Singleton
class PageGuard {
    /** This page and those under it are open to all. */
    static final String SIGN_IN = "/sign-in";

    private static final String UNSENT = "/sign-in/unsent";

    /** Ahead of Quarkus's authentication. */
    private static final int ROUTE_ORDER = -900;

    private static final String BEARER = "Bearer ";
    private static final String POLICY =
            "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private final Sessions sessions;
    private final TokenCheck tokens;
    private final Pages pages;
    private final SameOrigin sameOrigin;

    PageGuard(Sessions sessions, TokenCheck tokens, Pages pages, ReportingSettings settings) {
        this.sessions = sessions;
        this.tokens = tokens;
        this.pages = pages;
        sameOrigin = new SameOrigin(settings.publicUrl());
    }

    void route(@Observes Router router) {
        router.route().order(ROUTE_ORDER).handler(this::guard);
    }

    private void guard(RoutingContext context) {
        if (!Pages.isPage(context.normalizedPath())) {
            context.next();
            return;
        }
        addProtectiveHeaders(context);
        HttpServerRequest request = context.request();
        // A browser never adds a bearer token by itself, so a request that has one was not forged.
        if (!onlyReads(request) && bearerToken(request).isEmpty() && !sameOrigin.holdsFor(request.headers())) {
            refuse(context, Problem.forbidden("The form was not sent from a page of this site, so nothing was done."));
        } else if (context.normalizedPath().equals(SIGN_IN)
                || context.normalizedPath().startsWith(SIGN_IN + "/")) {
            context.next();
        } else {
            context.vertx()
                    .executeBlocking(() -> user(context), false)
                    .onSuccess(user -> user.ifPresentOrElse(known -> admit(context, known), () -> turnAway(context)))
                    .onFailure(failure -> refuse(context, ProblemResponses.problemOf(failure)));
        }
    }

    private Optional<SignedIn> user(RoutingContext context) {
        return bearerToken(context.request())
                .or(() -> sessions.tokenOf(context))
                .flatMap(token -> tokens.holderOf(token)
                        .map(holder -> new SignedIn(holder.getPrincipal().getName(), holder.getRoles(), token)));
    }

    private static void admit(RoutingContext context, SignedIn user) {
        user.attachTo(context);
        context.request().headers().set(HttpHeaders.AUTHORIZATION, BEARER + user.token());
        context.next();
    }

    private static void turnAway(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (request.getHeader("HX-Request") != null) {
            context.response()
                    .putHeader("HX-Refresh", "true")
                    .setStatusCode(401)
                    .end();
            return;
        }
        // On a 307 the browser posts the form again, to a page that keeps it. A file must be chosen anew.
        boolean canBeKept = String.valueOf(request.getHeader(HttpHeaders.CONTENT_TYPE))
                .startsWith(MediaType.APPLICATION_FORM_URLENCODED);
        String signIn = onlyReads(request) || canBeKept
                ? Urls.of((canBeKept ? UNSENT : SIGN_IN) + "?next={}", request.uri())
                : SIGN_IN + "?unsent=true";
        context.response()
                .putHeader(HttpHeaders.LOCATION, signIn)
                .setStatusCode(canBeKept ? 307 : 303)
                .end();
    }

    private void refuse(RoutingContext context, Problem problem) {
        String page = pages.errorPage(context, problem.status(), String.valueOf(problem.getMessage()));
        if (problem.status() == 503) {
            context.response().putHeader(HttpHeaders.RETRY_AFTER, String.valueOf(Problem.RETRY_AFTER_SECONDS));
        }
        context.response()
                .setStatusCode(problem.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/html;charset=UTF-8")
                .end(page);
    }

    // A page that sets one of these headers replaces the value given here.
    private static void addProtectiveHeaders(RoutingContext context) {
        context.addHeadersEndHandler(ending -> {
            var headers = context.response().headers();
            if (!headers.contains("Content-Security-Policy")) {
                headers.set("Content-Security-Policy", POLICY);
            }
            headers.set("Referrer-Policy", "same-origin").set("Cache-Control", "no-store");
        });
    }

    private static boolean onlyReads(HttpServerRequest request) {
        return request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
    }

    private static Optional<String> bearerToken(HttpServerRequest request) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.startsWith(BEARER))
                .map(header -> header.substring(BEARER.length()));
    }
}
