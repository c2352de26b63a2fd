package org.gradewatch.standards.d5456;

import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/**
 * What a period's routine tests say of one design value (10.6). Stresses are at the qualification level.
 *
 * @param supportedPsi the design stress of the period; null when there are too few pieces
 * @param volumeEffectRecomputed the COV has grown by 1.5 points or more (10.6.3)
 * @param lotsLeftOut rejected lots that lie below the control level
 */
public record EvaluatedProperty(
        CompositeProperty key,
        Outcome outcome,
        int n,
        @Nullable Double meanPsi,
        @Nullable Double covPct,
        @Nullable Distribution distribution,
        @Nullable Double characteristicValuePsi,
        @Nullable Double supportedPsi,
        ValueInForce before,
        ValueInForce after,
        boolean volumeEffectRecomputed,
        List<String> lotsLeftOut,
        @Nullable FitComparison fit,
        List<Step> working) {

    /** What becomes of the design value. */
    public enum Outcome {
        AFFIRMED,
        REDUCED,
        /** Neither affirmed nor reduced by the data, which carry over to the next evaluation. */
        TOO_FEW_PIECES
    }

    public EvaluatedProperty {
        lotsLeftOut = List.copyOf(lotsLeftOut);
        working = List.copyOf(working);
    }

    /** Whether the value is lower than before, at the unit volume or at some other size. */
    public boolean lowersAnyValue() {
        return after.designValuePsi() < before.designValuePsi()
                || !Objects.equals(after.volumeEffect(), before.volumeEffect());
    }

    /** The result in a sentence or two. */
    public String describe() {
        return said().text();
    }

    /** What {@link #describe} says, for a reader in any unit. */
    public Message said() {
        Quantity was = Quantity.psi(before.designValuePsi());
        Message value = after.designValuePsi() < before.designValuePsi()
                ? Message.of("falls from {before} to {after}", was, Quantity.psi(after.designValuePsi()))
                : Message.of("stays at {before}", was);
        Message data = supportedPsi == null
                ? Message.plain("cannot affirm it")
                : Message.of("support {supported}", Quantity.psi(supportedPsi));
        Message said =
                Message.of("The design value for {} {}; {} {}.", key.label(), value, CompositePhrases.count(n), data);
        VolumeEffect effect = after.volumeEffect();
        return !volumeEffectRecomputed || effect == null
                ? said
                : said.then(" The scatter has grown, so the volume exponent was recomputed; it is now "
                        + CompositePhrases.number(effect.exponent()) + ".");
    }
}
