package org.gradewatch.cli.demo;

import java.net.http.HttpRequest.BodyPublishers;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.gradewatch.api.mills.MillImport;
import org.gradewatch.api.sampling.PickList;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.standards.specimens.Specimen;

/** A register of made-up mills, and simulated pieces put down to them. */
public final class SimulatedMills {
    static final List<String> REGIONS = List.of("Coast", "Delta", "Foothills", "Lakes", "Plateau", "Uplands");

    private final List<String> codes;

    private record Label(String specimenId, String mill) {}

    /** The codes are like {@code NAME-01}. */
    public SimulatedMills(String name, int count) {
        codes = IntStream.rangeClosed(1, count)
                .mapToObj(number -> String.format(Locale.ROOT, "%S-%02d", name, number))
                .toList();
    }

    public MillImport register(ApiClient api) {
        var file = new StringBuilder("code,name,region,production_mmbf,species\n");
        for (int i = 0; i < codes.size(); i++) {
            String code = codes.get(i);
            String production = String.valueOf(40 + i * 37 % 160);
            file.append(String.join(",", code, "Simulated mill " + (i + 1), regionOf(code), production))
                    .append("," + Simulation.SPECIES + "\n");
        }
        return api.send("POST", "/mills", "text/csv", BodyPublishers.ofString(file.toString()))
                .as(MillImport.class);
    }

    /** The pieces, as if each mill gave one in turn. */
    public List<Specimen> inTurn(List<Specimen> pieces, Instant tested) {
        return IntStream.range(0, pieces.size())
                .mapToObj(i -> labelled(pieces.get(i), inTurn(pieces.get(i), i), tested))
                .toList();
    }

    /** The plan's lists for these mills. The register may hold others, for which nothing is simulated. */
    public List<PickList> pickLists(SamplingPlan plan) {
        return plan.pickLists().stream()
                .filter(list -> codes.contains(list.mill()))
                .toList();
    }

    /** The pieces under the plan's labels, mixed as a laboratory would test them. Any left over go to mills in turn. */
    public List<Specimen> asPlanned(SamplingPlan plan, List<Specimen> pieces, Instant tested) {
        List<Label> labels = new ArrayList<>();
        pickLists(plan).forEach(list -> list.specimenIds().forEach(id -> labels.add(new Label(id, list.mill()))));
        for (int i = labels.size(); i < pieces.size(); i++) {
            labels.add(inTurn(pieces.get(i), i));
        }
        Collections.shuffle(labels, new Random(plan.seed().hashCode()));
        return IntStream.range(0, pieces.size())
                .mapToObj(i -> labelled(pieces.get(i), labels.get(i), tested))
                .toList();
    }

    private Label inTurn(Specimen piece, int place) {
        return new Label(piece.specimenId(), codes.get(place % codes.size()));
    }

    private Specimen labelled(Specimen piece, Label label, Instant tested) {
        return piece.toBuilder()
                .specimenId(label.specimenId())
                .mill(label.mill())
                .region(regionOf(label.mill()))
                .testedAt(tested)
                .build();
    }

    private String regionOf(String code) {
        return REGIONS.get(codes.indexOf(code) * REGIONS.size() / codes.size());
    }
}
