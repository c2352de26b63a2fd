package org.gradewatch.standards.d5456;

import java.util.List;
import java.util.Optional;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.jspecify.annotations.Nullable;

/** How far beyond the tested sizes a volume effect may be taken (A1.1.2, A1.2.2, A1.3.2). */
final class Extrapolation {
    private static final double VOLUMES = 4;
    private static final double SECTIONS = 3;

    private Extrapolation() {}

    /** Eq 4 assumes the tested span-to-depth ratio, at which four times the volume is twice the depth. */
    static VolumeEffect inBending(TestSet all, SizeGroups sizes, double baseIn, VolumeExponent exponent) {
        SizeGroups.Group deepest = last(sizes);
        Double span = deepest.set().typical(Specimen::spanIn);
        return new VolumeEffect(
                exponent.value(),
                exponent.m(),
                exponent.fromSeveralSizes(),
                baseIn,
                Precision.clean(Math.sqrt(VOLUMES) * deepest.sizeIn()),
                times(VOLUMES * deepest.sizeIn(), span),
                times(SECTIONS, all.greatest(Specimen::thicknessIn)),
                null,
                tested(sizes));
    }

    static VolumeEffect inTension(
            TestSet all, SizeGroups sizes, double baseIn, VolumeExponent exponent, boolean agreesWithBending) {
        return new VolumeEffect(
                exponent.value(),
                exponent.m(),
                exponent.fromSeveralSizes(),
                baseIn,
                agreesWithBending ? null : times(VOLUMES, last(sizes).sizeIn()),
                null,
                null,
                times(SECTIONS, all.greatest(Extrapolation::area)),
                tested(sizes));
    }

    /**
     * A1.3.2 gives no tolerance. Our reading borrows that of A1.4.5.2: at 20 ft the tension curve is at most 5 % above
     * the one that the bending exponent and the two COVs predict (Note A1.3).
     */
    static boolean agreesWithBending(
            TestSet base,
            double baseIn,
            VolumeExponent exponent,
            Optional<QualifiedProperty> bending,
            DiagnosticLog findings) {
        String name = "tension_exponent";
        String limited = " Lengths are limited to four times the longest tested.";
        VolumeEffect inBending = bending.map(QualifiedProperty::volumeEffect).orElse(null);
        if (inBending == null || bending.get().covPct() == 0 || base.moments().cov() == 0) {
            findings.notRun(name, "A1.3.2", "There is no bending exponent to compare with." + limited);
            return false;
        }
        double predicted = 1 / WeibullShape.unrestricted(base.moments().cov());
        if (inBending.increasesAllowed()) {
            predicted *= inBending.exponent()
                    / 2
                    * WeibullShape.unrestricted(bending.get().covPct() / 100);
        }
        double checkedIn = Math.max(VolumeExponent.CHECKED_LENGTH_IN, 2 * baseIn);
        double excess = Math.pow(baseIn / checkedIn, exponent.value() - predicted);
        boolean agrees = Precision.clean(excess) <= VolumeExponent.ALLOWED_EXCESS;
        findings.check(
                name,
                "A1.3.2",
                agrees,
                "The tension exponent is " + CompositePhrases.number(exponent.value())
                        + ", where bending and the COVs predict " + CompositePhrases.number(predicted) + "."
                        + (agrees ? " Length is not limited." : limited));
        return agrees;
    }

    private static SizeGroups.Group last(SizeGroups sizes) {
        return sizes.groups().get(sizes.groups().size() - 1);
    }

    private static List<VolumeEffect.TestedSize> tested(SizeGroups sizes) {
        return sizes.groups().stream()
                .map(group -> new VolumeEffect.TestedSize(
                        group.sizeIn(), group.set().n(), group.set().moments().mean()))
                .toList();
    }

    private static @Nullable Double area(Specimen piece) {
        Double width = piece.widthIn();
        return width == null ? null : times(width, piece.thicknessIn());
    }

    private static @Nullable Double times(double factor, @Nullable Double value) {
        return value == null ? null : Precision.clean(factor * value);
    }
}
