package org.gradewatch.monitoring.judging;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The running release, which each judgement records, since a later one may have other rules. */
@Singleton
class Release {
    private final String version;

    Release(@ConfigProperty(name = "quarkus.application.version") String version) {
        this.version = version;
    }

    String version() {
        return version;
    }
}
