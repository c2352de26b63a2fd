package org.gradewatch.cli.simulate;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.SpecimenBuilder;
import org.gradewatch.standards.specimens.TestMode;

/**
 * Makes simulated specimens; the same settings always give the same ones. Each piece has a normal score that is part
 * its mill's and part its own, and the score sets its percentile in {@link SimulatedWood}. Mills take turns.
 */
public final class Simulation {
    public static final String SPECIES = "Simulated pine";

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final double STRENGTH_MOE_CORRELATION = 0.7;
    private static final int MILLS_PER_REGION = 6;

    private final long seed;
    private String species = SPECIES;
    private Grade grade = Grade.NO_2;
    private NominalSize size = new NominalSize(2, 4);
    private TestMode test = TestMode.BENDING;
    private int mills = 36;
    private double millCorrelation;
    private Loss loss = Loss.NONE;
    private double proofLoadPsi = Double.POSITIVE_INFINITY;
    private String idPrefix;
    private boolean standardConditions;

    private Simulation(long seed) {
        this.seed = seed;
        idPrefix = "S" + seed + "-";
    }

    /** No.2 2x4 in bending, from 36 mills that do not differ. */
    public static Simulation seeded(long seed) {
        return new Simulation(seed);
    }

    /** The request body for a series of the default cell, No.2 2x4 in bending, with so many pieces to a sample. */
    public static Map<String, Object> seriesPlan(int pieces) {
        return Map.of("species", SPECIES, "grade", "No.2", "size", "2x4", "test", "bending", "pieces", pieces);
    }

    public Simulation species(String name) {
        species = name;
        return this;
    }

    public Simulation cell(String cellSpecies, Grade cellGrade, NominalSize cellSize) {
        grade = cellGrade;
        size = cellSize;
        return species(cellSpecies);
    }

    /** Bending, tension or compression. Only bending gives an MOE. */
    public Simulation test(TestMode mode) {
        test = mode;
        return this;
    }

    /** The correlation is that between two pieces of one mill. Each seed draws the mills' effects afresh. */
    public Simulation mills(int count, double correlation) {
        mills = count;
        millCorrelation = correlation;
        return this;
    }

    public Simulation loss(Loss weakening) {
        loss = weakening;
        return this;
    }

    /** The rig stops at this stress, and a piece that is still whole is recorded there as a survivor. */
    public Simulation proofLoadedTo(double psi) {
        proofLoadPsi = psi;
        return this;
    }

    /** In place of the default, which holds the seed so that the ids of different seeds never clash. */
    public Simulation idPrefix(String prefix) {
        idPrefix = prefix;
        return this;
    }

    /** Every piece at 15 % and 73 °F, so that adjusting leaves the distributions' shapes exactly as drawn. */
    public Simulation atStandardConditions() {
        standardConditions = true;
        return this;
    }

    public List<Specimen> specimens(int pieces) {
        return stream(pieces).toList();
    }

    public List<Specimen> matrix(List<Grade> grades, List<NominalSize> sizes, int piecesPerCell) {
        return stream(grades, sizes, piecesPerCell).toList();
    }

    /** Pieces are made as they are read, so there may be millions. Read them in order, on one thread. */
    public Stream<Specimen> stream(int pieces) {
        return stream(List.of(grade), List.of(size), pieces);
    }

    Stream<Specimen> stream(List<Grade> grades, List<NominalSize> sizes, int piecesPerCell) {
        var run = new Run();
        return IntStream.range(0, Math.multiplyExact(grades.size() * sizes.size(), piecesPerCell))
                .mapToObj(index -> {
                    int cell = index / piecesPerCell;
                    int place = index % piecesPerCell;
                    SpecimenBuilder piece = Specimen.builder(idPrefix + (index + 1));
                    return run.test(
                            piece,
                            grades.get(cell / sizes.size()),
                            sizes.get(cell % sizes.size()),
                            place % mills,
                            place / Math.max(1.0, piecesPerCell - 1));
                });
    }

    /** The random draws of one pass from the seed. */
    private final class Run {
        private final SplittableRandom random = new SplittableRandom(seed);
        private final double[] strengthEffects = millEffects();
        private final double[] stiffnessEffects = millEffects();
        private final List<String> millNames = IntStream.rangeClosed(1, mills)
                .mapToObj(mill -> String.format(Locale.ROOT, "M%02d", mill))
                .toList();

        private double[] millEffects() {
            return IntStream.range(0, mills)
                    .mapToDouble(mill -> Math.sqrt(millCorrelation) * random.nextGaussian())
                    .toArray();
        }

        private double score(double millEffect) {
            return millEffect + Math.sqrt(1 - millCorrelation) * random.nextGaussian();
        }

        Specimen test(SpecimenBuilder piece, Grade pieceGrade, NominalSize pieceSize, int mill, double progress) {
            SimulatedWood wood = SimulatedWood.of(pieceGrade);
            double strengthScore = score(strengthEffects[mill]);
            double moeScore = STRENGTH_MOE_CORRELATION * strengthScore
                    + Math.sqrt(1 - Math.pow(STRENGTH_MOE_CORRELATION, 2)) * score(stiffnessEffects[mill]);
            double percentile = NORMAL.cumulativeProbability(strengthScore);
            double strength = Math.rint(wood.strengthPsi(test, pieceSize, percentile)
                    * loss.kept(Loss.Target.STRENGTH, mill, percentile, progress));
            double moe = wood.moePsi(moeScore) * loss.kept(Loss.Target.STIFFNESS, mill, percentile, progress);
            boolean survived = strength > proofLoadPsi;
            double reached = Math.min(strength, proofLoadPsi);
            switch (test) {
                case BENDING -> piece.morPsi(reached).moePsi(Math.rint(moe / 1000) * 1000);
                case TENSION -> piece.utsPsi(reached);
                default -> piece.ucsPsi(reached);
            }
            return piece.species(species)
                    .grade(pieceGrade)
                    .size(pieceSize)
                    .test(test)
                    .moisturePct(standardConditions ? 15 : random.nextInt(125, 176) / 10.0)
                    .temperatureF(standardConditions ? 73.0 : random.nextInt(70, 77))
                    .thicknessIn(pieceSize.dressedThicknessIn())
                    .widthIn(pieceSize.dressedWidthIn())
                    .spanIn(SimulatedWood.spanIn(test, pieceSize))
                    .specificGravity(Math.rint(480 + 40 * moeScore) / 1000)
                    .broke(survived ? false : null)
                    .strengthRatioPct(survived ? null : wood.strengthRatioPct(test, percentile))
                    .mill(millNames.get(mill))
                    .region("R" + (mill / MILLS_PER_REGION + 1))
                    .rig("simulated")
                    .build();
        }
    }
}
