package org.gradewatch.standards.d5456;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.standards.specimens.Exposure;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** Takes each property from its test results to its design value (Section 7). */
final class PropertyQualifier {
    private final List<Specimen> conditioned;
    private final List<Specimen> matched;
    private final QualificationSettings settings;
    private final DiagnosticLog findings;
    private final List<QualifiedProperty> done = new ArrayList<>();

    private PropertyQualifier(ProductPieces pieces, QualificationSettings settings, DiagnosticLog findings) {
        this.conditioned = pieces.exposed(null);
        this.matched = pieces.exposed(Exposure.QUALITY_CONTROL);
        this.settings = settings;
        this.findings = findings;
    }

    static List<QualifiedProperty> qualify(
            ProductPieces pieces, QualificationSettings settings, DiagnosticLog findings) {
        var qualifier = new PropertyQualifier(pieces, settings, findings);
        for (CompositeProperty key : CompositeProperty.values()) {
            TestSet set = TestSet.of(key, qualifier.conditioned);
            if (!set.isEmpty()) {
                qualifier.qualify(set);
            }
        }
        return qualifier.done;
    }

    private void qualify(TestSet all) {
        CompositeProperty key = all.key();
        SizeGroups sizes = sizeGroups(all);
        TestConditions.checkGeometry(key.isBending() ? all : sizes.base(), findings);
        if (key == CompositeProperty.MOR_FLAT) {
            TestConditions.checkOneFlatDepth(all, findings);
        }
        if (!all.survivors().isEmpty()) {
            findings.fail(
                    StrengthLimit.PROOF_CHECK + key.key(),
                    "7.2.1",
                    "There is no value for " + key.label() + ": " + CompositePhrases.pieces(all.survivors())
                            + " did not break. Its fit, volume effect and control levels need every piece tested to failure.");
            return;
        }
        Optional<DesignStress> stress = designStress(sizes.base());
        if (stress.isPresent() && stress.get().roundedDownPsi() <= 0) {
            findings.fail(
                    "design_value_" + key.key(), "7.3", "The design stress rounds down to zero; check the units.");
        } else {
            stress.ifPresent(found -> done.add(assemble(all, sizes, found)));
        }
    }

    /** Stiffness is taken at the unit volume of the strength tests (7.2.2). */
    private SizeGroups sizeGroups(TestSet all) {
        return switch (all.key()) {
            case MOR_EDGE -> SizeGroups.of(all, settings.baseDepthIn());
            case MOE_EDGE ->
                SizeGroups.of(
                        all,
                        bending()
                                .map(QualifiedProperty::volumeEffect)
                                .map(VolumeEffect::baseSizeIn)
                                .orElse(settings.baseDepthIn()));
            case UTS -> SizeGroups.of(all, settings.baseLengthIn());
            default -> new SizeGroups(List.of(), all, null);
        };
    }

    private Optional<DesignStress> designStress(TestSet base) {
        CompositeProperty key = base.key();
        return switch (key.property()) {
            case SHEAR -> ShearStrength.of(base, settings.distributionOrDefault(), findings);
            case COMPRESSION_PERP ->
                Optional.of(
                        DesignStress.of(key, BearingStrength.of(base, settings.meanConfidenceOrDefault(), findings)));
            case MOE -> {
                StrengthLimit.checkSampleSize(base, findings);
                yield Optional.of(DesignStress.of(key, Characteristic.mean(base.values(), "7.2.2")));
            }
            default ->
                StrengthLimit.qualifying(base, settings.distributionOrDefault(), findings)
                        .map(limit -> DesignStress.of(key, limit));
        };
    }

    private QualifiedProperty assemble(TestSet all, SizeGroups sizes, DesignStress stress) {
        CompositeProperty key = all.key();
        List<Step> working = stress.working();
        double designValue = designValue(stress, working);
        VolumeEffect effect = null;
        Double m = null;
        if (key == CompositeProperty.MOR_EDGE || key == CompositeProperty.UTS) {
            VolumeExponent exponent = VolumeExponent.of(sizes, findings);
            working.addAll(exponent.working());
            m = exponent.m();
            effect = volumeEffect(all, sizes, exponent);
        }
        List<Double> asked = key.isBending() ? settings.depthsIn() : settings.lengthsIn();
        ControlBasis basis = key.isTestedInProduction() ? controlBasis(sizes.base(), working) : null;
        Characteristic characteristic = stress.characteristic();
        Moments moments = Objects.requireNonNull(characteristic.moments());
        return new QualifiedProperty(
                key,
                key.property(),
                key.orientation(),
                moments.n(),
                moments.mean(),
                100 * moments.cov(),
                characteristic.distribution(),
                characteristic.valuePsi(),
                stress.factor(),
                stress.psi(),
                designValue,
                m,
                effect,
                effect == null ? List.of() : SizedValue.table(key, designValue, effect, asked),
                basis,
                characteristic.fit(),
                working);
    }

    /** A claim above what the tests support is never published, even when its diagnostic is waived. */
    private double designValue(DesignStress stress, List<Step> working) {
        Double claimed = settings.claims().get(stress.key());
        if (claimed != null) {
            boolean supported = Precision.clean(claimed) <= Precision.clean(stress.psi());
            findings.check(
                    "claim_" + stress.key().key(),
                    "7.3",
                    supported,
                    Message.of(
                            "{claimed} is claimed, and the tests support {supported}{}",
                            Quantity.psi(claimed),
                            Quantity.psi(stress.psi()),
                            supported ? "." : ", which is used instead."));
            if (supported) {
                working.add(Step.of("7.3", "Design value: as claimed").gives(claimed, "psi"));
                return claimed;
            }
        }
        working.add(Step.of("7.3", "Design value: the design stress rounded down")
                .with("step_psi", stress.key().roundingStepPsi())
                .gives(stress.roundedDownPsi(), "psi"));
        return stress.roundedDownPsi();
    }

    private @Nullable VolumeEffect volumeEffect(TestSet all, SizeGroups sizes, VolumeExponent exponent) {
        Double baseIn = sizes.baseSizeIn();
        if (baseIn == null) {
            findings.fail(
                    "unit_volume_" + all.key().key(),
                    "7.4.1.1",
                    "No piece has its " + (all.key().isBending() ? "width" : "span")
                            + " recorded, so no value can be given by size.");
            return null;
        }
        if (all.key().isBending()) {
            return Extrapolation.inBending(all, sizes, baseIn, exponent);
        }
        boolean agrees = Extrapolation.agreesWithBending(sizes.base(), baseIn, exponent, bending(), findings);
        return Extrapolation.inTension(all, sizes, baseIn, exponent, agrees);
    }

    private ControlBasis controlBasis(TestSet base, List<Step> working) {
        TestSet match = TestSet.of(base.key(), matched);
        ControlBasis basis = ControlBasis.of(base, match, findings);
        if (!match.isEmpty() && match.survivors().isEmpty()) {
            working.add(Step.of(
                            base.key().isBending() ? "6.5.1.1" : "6.5.2.1",
                            "Ratio that brings routine results to the qualification level")
                    .with("qualification_mean_psi", base.moments().mean())
                    .with("quality_control_mean_psi", match.moments().mean())
                    .gives(basis.ratio()));
        }
        return basis;
    }

    private Optional<QualifiedProperty> bending() {
        return done.stream()
                .filter(property -> property.key() == CompositeProperty.MOR_EDGE)
                .findFirst();
    }
}
