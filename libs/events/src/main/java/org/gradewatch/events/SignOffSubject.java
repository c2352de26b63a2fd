package org.gradewatch.events;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.standards.d1990.stages.VersionId;

/**
 * What a second person signs off.
 *
 * @param name of the study, the product or the program
 * @param number of the version; or of the evaluation or reassessment, where the program's oldest is 1
 */
public record SignOffSubject(Kind kind, String name, int number) {
    public enum Kind {
        STUDY,
        PRODUCT,
        EVALUATION,
        REASSESSMENT;

        public boolean isVersion() {
            return this == STUDY || this == PRODUCT;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public SignOffSubject {
        Objects.requireNonNull(kind, "kind");
        Objects.requireNonNull(name, "name");
    }

    public static SignOffSubject of(VersionId version) {
        return new SignOffSubject(Kind.STUDY, version.study(), version.version());
    }

    /** As it stands within a sentence. */
    public String title() {
        return kind.isVersion()
                ? "version " + number + " of the " + kind.key() + " " + name
                : kind.key() + " " + number + " of the program " + name;
    }

    /** Below {@code /api/v1}. */
    public String route() {
        return switch (kind) {
            case STUDY -> "studies/" + name + "/versions/" + number;
            case PRODUCT -> "products/" + name + "/versions/" + number;
            case EVALUATION, REASSESSMENT -> "programs/" + name + "/" + kind.key() + "s/" + number;
        };
    }

    /** The page that takes the sign-off. */
    public String page() {
        return "/sign-offs/" + kind.key() + "/" + name + "/" + number;
    }

    /** The one with its number, of all of its kind, oldest first. */
    public <T> Optional<T> among(List<T> all) {
        return number < 1 || number > all.size() ? Optional.empty() : Optional.of(all.get(number - 1));
    }

    /** Of the one alert that asks for the sign-off. */
    public String alertId() {
        return AlertRaised.idFor(AlertType.SIGN_OFF_REQUIRED, route());
    }
}
