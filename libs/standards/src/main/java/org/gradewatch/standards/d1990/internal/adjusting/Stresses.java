package org.gradewatch.standards.d1990.internal.adjusting;

import java.util.Objects;
import org.gradewatch.standards.d1990.Concern;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.Phrases;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** A piece's unadjusted value: as reported, or else from the rig's total load and the measured section (8.1). */
public final class Stresses {
    private static final String CLAUSE = "8.1";

    private Stresses() {}

    public static @Nullable Double of(Specimen piece, Property property, Trail trail) {
        Double reported = piece.reported(property);
        if (reported != null) {
            trail.step(() -> Step.of("5.1.2", property.label() + " as reported").gives(reported, "psi"));
            return reported;
        }
        Double slope = piece.loadSlopeLbfPerIn();
        if (property == Property.MOE && slope != null) {
            return stiffness(piece, Math.abs(slope), trail);
        }
        Double load = piece.peakLoadLbf();
        TestMode test = piece.test();
        if (load == null || property == Property.MOE || !Measure.PROPERTIES.contains(property)) {
            return null;
        }
        if (test == null) {
            return unusable(trail);
        }
        if (test.strength() != property) {
            return null;
        }
        return test == TestMode.BENDING ? bending(piece, Math.abs(load), trail) : axial(piece, Math.abs(load), trail);
    }

    private static @Nullable Double bending(Specimen piece, double load, Trail trail) {
        Double b = breadthIn(piece);
        Double h = depthIn(piece);
        Double span = piece.spanIn();
        Loading loading = piece.loading();
        if (b == null || h == null || span == null || loading == null) {
            return unusable(trail);
        }
        Double shearSpan = TestedLoading.shearSpanShare(piece);
        Double coefficient = switch (loading) {
            case THIRD_POINT -> 1.0;
            case CENTER_POINT -> 1.5;
            case UNIFORM -> 0.75;
            case FOUR_POINT -> shearSpan == null ? null : 3 * shearSpan;
        };
        if (coefficient == null) {
            return unusable(trail);
        }
        double stress = coefficient * load * span / (b * h * h);
        trail.step(() -> withLoadSpan(section(Step.of(CLAUSE, "MOR from the peak load: c P L / (b h²)"), b, h), piece)
                .with("peak_load_lbf", load)
                .with("span_in", span)
                .with("loading", Phrases.key(loading))
                .with("c", coefficient)
                .gives(stress, "psi"));
        return stress;
    }

    private static @Nullable Double axial(Specimen piece, double load, Trail trail) {
        Double b = piece.thicknessIn();
        Double h = piece.widthIn();
        if (b == null || h == null) {
            return unusable(trail);
        }
        double stress = load / (b * h);
        trail.step(() -> section(Step.of(CLAUSE, "Stress from the peak load: P / (b h)"), b, h)
                .with("peak_load_lbf", load)
                .gives(stress, "psi"));
        return stress;
    }

    private static @Nullable Double stiffness(Specimen piece, double slope, Trail trail) {
        Double b = breadthIn(piece);
        Double h = depthIn(piece);
        Double span = piece.spanIn();
        TestedLoading loadCase = TestedLoading.of(piece);
        boolean bent = piece.test() == null || piece.test() == TestMode.BENDING;
        if (b == null || h == null || span == null || loadCase == null || !bent) {
            return unusable(trail);
        }
        double moe = loadCase.stiffnessCoefficient() * slope * Math.pow(span / h, 3) / b;
        trail.step(() -> withLoadSpan(
                        section(Step.of(CLAUSE, "MOE from the load slope: c (P/Δ) L³ / (b h³)"), b, h), piece)
                .with("load_slope_lbf_per_in", slope)
                .with("span_in", span)
                .with("load_case", loadCase.name())
                .with("c", loadCase.stiffnessCoefficient())
                .gives(moe, "psi"));
        return moe;
    }

    private static @Nullable Double breadthIn(Specimen piece) {
        return piece.orientation() == Orientation.FLAT ? piece.widthIn() : piece.thicknessIn();
    }

    /** The measured dimension along the load. */
    static @Nullable Double depthIn(Specimen piece) {
        return piece.orientation() == Orientation.FLAT ? piece.thicknessIn() : piece.widthIn();
    }

    /** Without a stated mode the strength tells it, and a piece that was not broken was measured in bending. */
    public static TestMode modeOf(Specimen piece) {
        TestMode implied = piece.ucsPsi() != null
                ? TestMode.COMPRESSION
                : piece.utsPsi() != null ? TestMode.TENSION : TestMode.BENDING;
        return Objects.requireNonNullElse(piece.test(), implied);
    }

    private static Step withLoadSpan(Step step, Specimen piece) {
        Double loadSpan = piece.loadSpanIn();
        return loadSpan == null ? step : step.with("load_span_in", loadSpan);
    }

    private static Step section(Step step, double breadthIn, double depthIn) {
        return step.with("b_in", breadthIn).with("h_in", depthIn);
    }

    private static @Nullable Double unusable(Trail trail) {
        trail.concern(Concern.LOAD_NOT_USABLE, CLAUSE, "The load lacks its test mode, section, span or loading");
        return null;
    }
}
