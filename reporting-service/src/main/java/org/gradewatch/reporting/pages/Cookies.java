package org.gradewatch.reporting.pages;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.gradewatch.reporting.ReportingSettings;

/** This site's cookies: hidden from scripts, and bound to HTTPS and to this host when the public URL is HTTPS. */
@Singleton
public class Cookies {
    private final boolean secure;

    Cookies(ReportingSettings settings) {
        secure = "https".equalsIgnoreCase(settings.publicUrl().getScheme());
    }

    public Optional<String> read(RoutingContext request, String name) {
        return Optional.ofNullable(request.request().getCookie(fullName(name))).map(Cookie::getValue);
    }

    public void write(RoutingContext request, String name, String value, Duration life) {
        request.response().addCookie(of(name, value, life));
    }

    Cookie of(String name, String value, Duration life) {
        return Cookie.cookie(fullName(name), value)
                .setPath("/")
                .setHttpOnly(true)
                .setSecure(secure)
                // Lax, so that the link in an e-mailed alert opens signed in.
                .setSameSite(CookieSameSite.LAX)
                .setMaxAge(life.toSeconds());
    }

    public void remove(RoutingContext request, String name) {
        write(request, name, "", Duration.ZERO);
    }

    private String fullName(String name) {
        return (secure ? "__Host-" : "") + "gradewatch-" + name;
    }
}
