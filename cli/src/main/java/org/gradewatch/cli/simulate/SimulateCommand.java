package org.gradewatch.cli.simulate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.client.ServerOptions;
import org.gradewatch.files.FileLimits;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "simulate", description = "Makes simulated specimens, for a file or a running system.")
public final class SimulateCommand implements Runnable {
    private static final int MOST_SENT = 100_000_000;

    @Spec
    private CommandSpec command;

    @Option(names = "--out", paramLabel = "FILE", description = "Writes a new .csv or .xlsx file.")
    private @Nullable Path out;

    @Option(names = "--sample", paramLabel = "NAME", description = "Sends to this sample.")
    private @Nullable String sample;

    @Option(names = "--close", description = "Closes the sample afterwards.")
    private boolean close;

    @Option(names = "--series", paramLabel = "NAME", description = "Sends to this series, which must exist.")
    private @Nullable String series;

    @Option(
            names = "--rate",
            paramLabel = "N",
            description = "Pieces sent a second. Default: as fast as they are taken.")
    private @Nullable Double rate;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same pieces. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--pieces", paramLabel = "N", description = "Pieces in each cell. Default: ${DEFAULT-VALUE}.")
    private int pieces = 360;

    @Option(names = "--species", paramLabel = "NAME", description = "Default: ${DEFAULT-VALUE}.")
    private String species = Simulation.SPECIES;

    @Option(names = "--grades", paramLabel = "GRADE", split = ",", description = "Default: No.2.")
    private List<Grade> grades = List.of(Grade.NO_2);

    @Option(names = "--sizes", paramLabel = "SIZE", split = ",", description = "Default: 2x4.")
    private List<NominalSize> sizes = List.of(new NominalSize(2, 4));

    @Option(names = "--test", paramLabel = "MODE", description = "bending (the default), tension or compression.")
    private TestMode test = TestMode.BENDING;

    @Option(names = "--mills", paramLabel = "N", description = "Mills, which take turns. Default: ${DEFAULT-VALUE}.")
    private int mills = 36;

    @Option(
            names = "--mill-correlation",
            paramLabel = "R",
            description = "How alike one mill's pieces are, such as 0.1. Default: 0.")
    private double millCorrelation;

    @Option(
            names = "--proof-load",
            paramLabel = "PSI",
            description = "Loads each piece no further than this stress. Default: every piece is broken.")
    private @Nullable Double proofLoadPsi;

    @Mixin
    private LossOptions loss;

    @Mixin
    private ServerOptions server;

    @Override
    public void run() {
        checkOptions();
        Stream<Specimen> specimens = Simulation.seeded(seed)
                .species(species)
                .test(test)
                .mills(mills, millCorrelation)
                .loss(loss.loss(mills))
                .proofLoadedTo(Objects.requireNonNullElse(proofLoadPsi, Double.POSITIVE_INFINITY))
                .stream(grades, sizes, pieces);
        PrintWriter result = command.commandLine().getOut();
        if (out != null) {
            SimulatedFile.write(out, specimens);
            result.println("Wrote " + grades.size() * sizes.size() * pieces + " simulated specimens to " + out + ".");
            return;
        }
        ApiClient api = server.client();
        SimulatedRig rig = sample != null
                ? SimulatedRig.toSample(api, sample)
                : SimulatedRig.toSeries(api, Objects.requireNonNull(series));
        SimulatedRig.Sent sent = rate == null ? rig.send(specimens) : rig.send(specimens, rate);
        result.println(
                "Simulated specimens accepted: " + sent.accepted() + "; already held: " + sent.duplicates() + ".");
        if (close && sample != null) {
            api.post("/samples/" + ApiClient.segment(sample) + "/close", Map.of());
            result.println("Closed " + sample + ".");
        }
    }

    private void checkOptions() {
        if (Stream.of(out, sample, series).filter(Objects::nonNull).count() != 1) {
            throw new InvalidInputException(
                    "--out", "say where the pieces go, with one of --out, --sample and --series");
        }
        if (close && sample == null) {
            throw new InvalidInputException("--close", "this goes with --sample; a series closes its own samples");
        }
        if (rate != null && out != null) {
            throw new InvalidInputException("--rate", "this goes with --sample or --series");
        }
        if (test == TestMode.SHEAR || test == TestMode.COMPRESSION_PERP) {
            throw new InvalidInputException("--test", "choose bending, tension or compression");
        }
        if (species.isBlank()) {
            throw new InvalidInputException("--species", "a species needs a name");
        }
        Limits.require(
                "--pieces",
                pieces,
                1,
                Math.floorDiv(out == null ? MOST_SENT : FileLimits.ROWS, grades.size() * sizes.size()));
        Limits.require("--mills", mills, 1, 10_000);
        Limits.require("--mill-correlation", millCorrelation, 0, 0.9);
        if (proofLoadPsi != null) {
            Limits.require("--proof-load", proofLoadPsi, 500, 30_000);
        }
        if (rate != null) {
            Limits.require("--rate", rate, 0.001, 1_000_000);
        }
    }
}
