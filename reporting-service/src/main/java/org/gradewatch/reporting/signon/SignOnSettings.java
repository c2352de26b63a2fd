package org.gradewatch.reporting.signon;

import io.smallrye.config.ConfigMapping;
import java.util.Optional;

/** What the browser's sign-in needs beyond the trust that every service has in the provider. */
@ConfigMapping(prefix = "sign-on")
public interface SignOnSettings {
    /** Without it, browsers are not offered the provider. */
    Optional<String> clientId();

    Optional<String> clientSecret();

    /** Separated by spaces or commas. */
    Optional<String> scopes();

    /** What people call the provider. */
    Optional<String> label();
}
