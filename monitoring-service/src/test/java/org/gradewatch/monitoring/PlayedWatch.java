package org.gradewatch.monitoring;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.Digest;
import org.gradewatch.events.Json;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.events.SeriesPlanned;
import org.gradewatch.events.SpecimensArchived;
import org.gradewatch.events.VersionPublished;
import org.gradewatch.events.VersionPublished.Input;
import org.gradewatch.harness.EventTopics;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.simulated.PlayedIngest;
import org.gradewatch.harness.simulated.ProgramMoves;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.d1990.Derivation;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.jspecify.annotations.Nullable;

/** A program whose samples and versions come as events from the test, in place of ingest and derivation. */
final class PlayedWatch extends ProgramMoves {
    private final EventTopics events = RunningService.get().events();
    private final PlayedIngest ingest = new PlayedIngest(events);
    private int versions;

    private PlayedWatch(String name) {
        super(RunningService.get().engineer(), name);
    }

    static PlayedWatch named(String prefix) {
        return new PlayedWatch(Unique.name(prefix));
    }

    /** A program on a first version, with no series. */
    PlayedWatch started() {
        publish(sample("baseline", Wood.baseline()));
        setUp(Map.of()).expect(200);
        await(program -> program.has("version"));
        return this;
    }

    /** A closed sample. */
    String sample(String suffix, List<Specimen> pieces) {
        String sample = name() + "-" + suffix;
        ingest.archive(sample, pieces);
        ingest.close(sample);
        return sample;
    }

    /** The first sample of the series that bears the program's name. */
    void closeFirstOfSeries(List<Specimen> pieces) {
        String sample = name() + ".1";
        events.publish(new SpecimensArchived(sample, name(), 1, pieces.size(), 0, pieces));
        events.publish(
                new SampleClosed(sample, name(), 1, pieces.size(), Digest.ofSpecimens(pieces), 0, 0, Instant.now()));
    }

    /** Announces what the series that bears the program's name takes. */
    void planSeries(@Nullable String species, NominalSize size, TestMode test) {
        events.publish(new SeriesPlanned(name(), species, Grade.NO_2, size, null, test, Instant.now()));
    }

    void voidPiece(String sample, Specimen piece) {
        ingest.voidPiece(sample, piece.specimenId(), "Load cell slipped");
    }

    PlayedIngest ingest() {
        return ingest;
    }

    /** Derives the next version with the default settings. */
    void publish(String... samples) {
        List<Input> inputs = Stream.of(samples)
                .map(sample -> new Input(
                        sample, ingest.piecesOf(sample).size(), Digest.ofSpecimens(ingest.piecesOf(sample)), List.of()))
                .toList();
        DerivationResult result = Derivation.derive(
                Stream.of(samples).map(ingest::piecesOf).flatMap(List::stream).toList(), DerivationSettings.DEFAULTS);
        events.publish(new VersionPublished(
                name(),
                ++versions,
                Digest.of(inputs),
                DerivationSettings.DEFAULTS,
                inputs,
                result.species(),
                result.characteristicValues(),
                result.designValues(),
                "test-engineer",
                Instant.now(),
                null));
    }

    /** Reporting keeps one alert of each id, and so does this. */
    @Override
    public List<JsonNode> alerts() {
        Set<String> ids = new HashSet<>();
        return events.read(AlertRaised.TYPE, name()).stream()
                .filter(alert -> ids.add(alert.id()))
                .map(Json::tree)
                .toList();
    }
}
