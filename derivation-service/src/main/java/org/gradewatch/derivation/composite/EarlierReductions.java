package org.gradewatch.derivation.composite;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.composite.ProductVersion;
import org.gradewatch.standards.d5456.Qualification;
import org.gradewatch.standards.d5456.ValueInForce;
import org.gradewatch.standards.d5456.VolumeEffect;
import org.gradewatch.standards.working.Diagnostic;

/** Keeps a value that production has lowered from coming back, in a new version, on the same tests (D5456 6.1). */
final class EarlierReductions {
    private static final String NAME = "production_reductions";
    private static final String CLAUSE = "10.6.2.1";

    private EarlierReductions() {}

    static Diagnostic check(Qualification draft, List<String> samples, List<ProductVersion> reduced) {
        List<String> undone = new ArrayList<>();
        for (ProductVersion version : reduced) {
            if (version.publication().samples().stream().anyMatch(input -> samples.contains(input.sample()))) {
                List<ValueInForce> published =
                        Objects.requireNonNull(version.result()).valuesInForce();
                version.valuesInForce().stream()
                        .filter(inForce -> anyExceeds(published, inForce) && anyExceeds(draft.valuesInForce(), inForce))
                        .forEach(inForce -> undone.add(inForce.key().label() + " in version "
                                + version.publication().version()));
            }
        }
        return undone.isEmpty()
                ? Diagnostic.passed(NAME, CLAUSE, "The draft undoes no reduction by production.")
                : Diagnostic.failed(
                        NAME,
                        CLAUSE,
                        "Production lowered " + String.join(", ", undone) + ", and this draft would raise it again on"
                                + " the same tests. Qualify the product on new samples.");
    }

    private static boolean anyExceeds(List<ValueInForce> values, ValueInForce inForce) {
        return values.stream()
                .filter(value -> value.key() == inForce.key())
                .anyMatch(value -> value.designValuePsi() > inForce.designValuePsi() || isKinderToSize(value, inForce));
    }

    private static boolean isKinderToSize(ValueInForce value, ValueInForce inForce) {
        VolumeEffect effect = value.volumeEffect();
        VolumeEffect limit = inForce.volumeEffect();
        return effect != null
                && limit != null
                && (effect.exponent() < limit.exponent() || (effect.increasesAllowed() && !limit.increasesAllowed()));
    }
}
