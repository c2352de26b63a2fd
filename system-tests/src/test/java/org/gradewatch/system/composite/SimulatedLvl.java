package org.gradewatch.system.composite;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.SpecimenBuilder;
import org.gradewatch.standards.specimens.TestMode;

/** Simulated LVL: normal, with a bending strength of 9,000 psi at 3.5 in. and a COV of 10 %. */
public final class SimulatedLvl {
    /** Holds markup, which every page must show as text. */
    public static final String PRODUCT = "Simulated LVL <b>2.0E</b>";

    /** Five beams and two pieces in tension. */
    public static final int LOT_PIECES = 7;

    private final Random random = new Random(5456);
    private int made;

    /** Edgewise bending at four depths, and tension at one length. */
    public List<Specimen> qualification() {
        List<Specimen> pieces = new ArrayList<>(bending(80, 3.5, 0));
        pieces.addAll(bending(30, 2.5, 0));
        pieces.addAll(bending(25, 7, 0));
        pieces.addAll(bending(13, 14, 0));
        IntStream.range(0, 60)
                .mapToObj(i -> piece(TestMode.TENSION, 3.5, 48).utsPsi(draw(6000, 0.12)))
                .forEach(piece -> pieces.add(piece.build()));
        return pieces;
    }

    /** @param loss the share of its bending strength that the lot has lost */
    public List<Specimen> lot(String lot, double loss) {
        Stream<Specimen> ties = Stream.of(5900.0, 6200.0)
                .map(psi -> piece(TestMode.TENSION, 3.5, 48).utsPsi(psi + made).build());
        return Stream.concat(bending(5, 3.5, loss).stream(), ties)
                .map(piece -> piece.toBuilder().lot(lot).build())
                .toList();
    }

    private List<Specimen> bending(int count, double depthIn, double loss) {
        return IntStream.range(0, count)
                .mapToObj(i -> piece(TestMode.BENDING, depthIn, 18 * depthIn)
                        .orientation(Orientation.EDGE)
                        .morPsi(draw((1 - loss) * 9000 * Math.pow(3.5 / depthIn, 0.18), 0.10))
                        .moePsi(draw(2_100_000, 0.07))
                        .build())
                .toList();
    }

    private SpecimenBuilder piece(TestMode test, double widthIn, double spanIn) {
        return Specimen.builder("S" + ++made)
                .product(PRODUCT)
                .test(test)
                .thicknessIn(1.75)
                .widthIn(widthIn)
                .spanIn(spanIn)
                .moisturePct(10.0)
                .specificGravity(0.55);
    }

    private double draw(double mean, double cov) {
        return Math.round(mean * (1 + cov * random.nextGaussian()));
    }
}
