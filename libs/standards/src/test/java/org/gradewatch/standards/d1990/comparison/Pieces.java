package org.gradewatch.standards.d1990.comparison;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.SpecimenBuilder;
import org.gradewatch.standards.specimens.TestMode;

/** Made-up No.2 2x8 pieces tested at the standard conditions and size, so that adjusting changes no value. */
final class Pieces {
    static final NominalSize SIZE = new NominalSize(2, 8);

    private Pieces() {}

    /** The piece at each place, from 0, has the MOR given and 300 times that as its MOE; ten mills take turns. */
    static List<Specimen> of(int count, IntToDoubleFunction mor) {
        return IntStream.range(0, count)
                .mapToObj(place -> Specimen.builder("P" + place)
                        .species("Pine")
                        .grade(Grade.NO_2)
                        .size(SIZE)
                        .test(TestMode.BENDING)
                        .morPsi(mor.applyAsDouble(place))
                        .moePsi(300 * mor.applyAsDouble(place))
                        .moisturePct(15.0)
                        .temperatureF(73.0)
                        .spanIn(144.0)
                        .mill("M" + place % 10)
                        .region(place % 10 < 5 ? "North" : "South")
                        .build())
                .toList();
    }

    /** 360 pieces with MOR evenly spaced from 3,000 to 6,590 psi, plus an offset. */
    static List<Specimen> ladder(double offset) {
        return of(360, place -> 3000 + 10 * place + offset);
    }

    static List<Specimen> changed(List<Specimen> pieces, UnaryOperator<SpecimenBuilder> change) {
        return pieces.stream()
                .map(piece -> change.apply(piece.toBuilder()).build())
                .toList();
    }

    /** Those that would have borne the stress are recorded at it, as survivors. */
    static List<Specimen> proofLoaded(List<Specimen> pieces, double psi) {
        return pieces.stream()
                .map(piece -> piece.morPsi() < psi
                        ? piece
                        : piece.toBuilder().morPsi(psi).broke(false).build())
                .toList();
    }

    static List<Specimen> both(List<Specimen> first, List<Specimen> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
