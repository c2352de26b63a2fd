package org.gradewatch.api.composite;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.d5456.CompositeProperty;
import org.gradewatch.standards.d5456.ValueInForce;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/** A design value, old beside new. A side is absent where the property had no value. */
public record CompositeValueChange(
        CompositeProperty key,
        @Nullable Double oldPsi,
        @Nullable Double newPsi) {

    /** Only the values that differ. */
    public static List<CompositeValueChange> between(List<ValueInForce> before, List<ValueInForce> after) {
        return Arrays.stream(CompositeProperty.values())
                .map(key -> new CompositeValueChange(key, psi(before, key), psi(after, key)))
                .filter(change -> !Objects.equals(change.oldPsi(), change.newPsi()))
                .toList();
    }

    public boolean rises() {
        return oldPsi != null && newPsi != null && newPsi > oldPsi;
    }

    public Message describe() {
        return Message.of(
                "The design value for {} goes from {old} to {new}.", key.label(), orNone(oldPsi), orNone(newPsi));
    }

    private static @Nullable Double psi(List<ValueInForce> values, CompositeProperty key) {
        return values.stream()
                .filter(value -> value.key() == key)
                .map(ValueInForce::designValuePsi)
                .findFirst()
                .orElse(null);
    }

    private static Object orNone(@Nullable Double psi) {
        return psi == null ? "none" : Quantity.psi(psi);
    }
}
