package org.gradewatch.system.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.harness.WatchedSeries;

/** Two made-up mills whose simulated pieces share a judged sample, with all that could give one away to the other. */
record TwoMills(String program, String sample, Maker own, Maker rival, String digest) {
    /** Every text of a mill holds its mark, but for its code. */
    record Maker(String code, String mark, int morPsi) {
        String name() {
            return mark + " Lumber";
        }

        String pieceId(int number) {
            return mark + "-" + number;
        }

        /** The strength as the API and as a page write it. */
        List<String> traces() {
            return List.of(code, mark, morPsi + ".25", morPsi / 1000 + "," + morPsi % 1000);
        }
    }

    static TwoMills load(Api engineer) {
        var own = new Maker(Unique.name("A"), Unique.name("alder"), 3217);
        var rival = new Maker(Unique.name("B"), Unique.name("birch"), 2943);
        String species = Unique.name("species");
        register(engineer, species, own, rival);
        WatchedSeries series = WatchedSeries.setUp(engineer, Unique.name("shared"));
        List<Specimen> pieces = new ArrayList<>();
        for (Specimen piece : WatchedSeries.weak(1)) {
            Maker mill = pieces.size() % 2 == 0 ? rival : own;
            pieces.add(piece.toBuilder()
                    .specimenId(mill.pieceId(pieces.size()))
                    .mill(mill.name())
                    .region(mill.mark())
                    .lot(mill.mark())
                    .rig(rival.mark())
                    .morPsi(mill.morPsi() + 0.25)
                    .build());
        }
        engineer.post(
                        series.intake(),
                        List.of(Map.of("specimen_id", rival.pieceId(-1), "mill", rival.name(), "mor_psi", -1)))
                .expect(422);
        engineer.post(series.intake(), pieces).expect(200);
        // One of the rival's pieces was put down to the wrong mill, and the other way round, and both were mended.
        Specimen wronglyOwn = pieces.get(0).toBuilder()
                .specimenId(rival.pieceId(100))
                .mill(own.name())
                .build();
        Specimen wronglyRivals = pieces.get(1).toBuilder()
                .specimenId(rival.pieceId(101))
                .mill(rival.name())
                .build();
        engineer.post(series.intake(), List.of(wronglyOwn, wronglyRivals)).expect(200);
        engineer.post(series.intake(), List.of(mended(wronglyOwn, rival, 102), mended(wronglyRivals, own, 103)))
                .expect(200);

        String sample = series.sample(1);
        plan(engineer, sample, species, rival);
        engineer.await(
                "/alerts?program=" + series.name(),
                alerts -> alerts.path("items").has(0));
        engineer.await("/programs/" + series.name() + "/verdicts/" + sample, verdict -> true);
        return new TwoMills(
                series.name(),
                sample,
                own,
                rival,
                engineer.get("/samples/" + sample).json().required("digest").asText());
    }

    private static void register(Api engineer, String species, Maker own, Maker rival) {
        for (Maker mill : List.of(own, rival)) {
            engineer.put(
                            "/mills/" + mill.code(),
                            Map.of(
                                    "name",
                                    mill.name(),
                                    "region",
                                    mill.mark(),
                                    "production_mmbf",
                                    10,
                                    "species",
                                    List.of(species)))
                    .expect(200);
        }
    }

    /** It bears the sample's name, which the search puts in every path, and is large enough to draw both mills. */
    private static void plan(Api engineer, String sample, String species, Maker rival) {
        engineer.put(
                        "/sampling-plans/" + sample,
                        Map.of(
                                "sample",
                                sample,
                                "grade",
                                "No.2",
                                "size",
                                "2x4",
                                "pieces",
                                200,
                                "per_mill",
                                1,
                                "seed",
                                rival.mark(),
                                "species",
                                List.of(species)))
                .expect(200);
    }

    private static Specimen mended(Specimen piece, Maker mill, int number) {
        return piece.toBuilder()
                .specimenId(mill.pieceId(number))
                .mill(mill.code())
                .replaces(piece.specimenId())
                .build();
    }
}
