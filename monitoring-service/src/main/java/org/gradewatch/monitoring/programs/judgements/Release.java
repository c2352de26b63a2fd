package org.gradewatch.monitoring.programs.judgements;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The running release, which each judgement records, since a later one may have other rules. */
@Singleton
public class Release {
    private final String version;

    Release(@ConfigProperty(name = "quarkus.application.version") String version) {
        this.version = version;
    }

    public String version() {
        return version;
    }
}
