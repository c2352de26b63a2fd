package org.gradewatch.reporting.signon;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.gradewatch.reporting.ReportingSettings;
import org.gradewatch.reporting.pages.Cookies;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Urls;

/** What the sign-in page offers this browser, as {@code inject:signOn}. */
@Singleton
@Named("signOn")
public class SignOnOffer {
    private static final String COOKIE = "provider";
    private static final String CAME = "came";
    private static final String LEFT = "left";
    private static final Duration REMEMBERED = Duration.ofDays(90);

    private final SignOnSettings settings;
    private final String site;
    private final Cookies cookies;
    private final RoutingContext request;

    SignOnOffer(SignOnSettings settings, ReportingSettings reporting, Cookies cookies, RoutingContext request) {
        this.settings = settings;
        this.site = site(reporting);
        this.cookies = cookies;
        this.request = request;
    }

    static String site(ReportingSettings reporting) {
        return reporting.publicUrl().toString().replaceFirst("/$", "");
    }

    void noticeSignOuts(@Observes Router router) {
        router.post("/sign-out").order(-1).handler(signOut -> {
            if (cookies.read(signOut, COOKIE).isPresent()) {
                cookies.write(signOut, COOKIE, LEFT, REMEMBERED);
            }
            signOut.next();
        });
    }

    void noteSignIn() {
        cookies.write(request, COOKIE, CAME, REMEMBERED);
    }

    public boolean isOn() {
        return settings.clientId().isPresent();
    }

    public String label() {
        return settings.label().orElse("your organisation's account");
    }

    /** At the public address, where the browser will come back with its cookies, by whatever name it came. */
    public String link(String next) {
        return site + Urls.of(SignOnPages.START + "?next={}", next);
    }

    /** Whether someone signed out here, whom the provider may still know. */
    public boolean isLeft() {
        return cookies.read(request, COOKIE).filter(LEFT::equals).isPresent();
    }

    public List<Map.Entry<String, String>> fieldsIn(String keptForm) {
        return Form.fieldsIn(keptForm);
    }

    String signOutLink(String providersAddress) {
        return providersAddress
                + (providersAddress.contains("?") ? "&" : "?")
                + Urls.of(
                        "client_id={}&post_logout_redirect_uri={}",
                        settings.clientId().orElseThrow(),
                        site + "/sign-in");
    }
}
