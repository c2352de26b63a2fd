package org.gradewatch.cli.qualify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.cli.files.FileOptions;
import org.gradewatch.cli.output.Output;
import org.gradewatch.standards.d5456.CompositeProperty;
import org.gradewatch.standards.d5456.Distribution;
import org.gradewatch.standards.d5456.ProductType;
import org.gradewatch.standards.d5456.Qualification;
import org.gradewatch.standards.d5456.QualificationSettings;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "qualify", description = "Design values of structural composite lumber, by D5456.")
public final class QualifyCommand implements Runnable {
    /** By the name of their setting, for refusals. */
    private static final Map<String, String> OPTIONS = Map.of(
            "product", "--product",
            "plant", "--plant",
            "base_depth_in", "--base-depth",
            "base_length_in", "--base-length",
            "depths_in", "--depths",
            "lengths_in", "--lengths",
            "mean_confidence", "--mean-confidence");

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The qualification tests of one product.")
    private List<Path> paths;

    @Option(names = "--product", paramLabel = "NAME", description = "Keep only the pieces of this product.")
    private @Nullable String product;

    @Option(names = "--plant", paramLabel = "NAME", description = "Keep only the pieces with this mill.")
    private @Nullable String plant;

    @Option(names = "--product-type", paramLabel = "TYPE", description = "lvl, psl, lsl, osl or lvb.")
    private @Nullable ProductType productType;

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description = "best_fit (the default), normal, lognormal or nonparametric.")
    private @Nullable Distribution distribution;

    @Option(names = "--base-depth", paramLabel = "IN", description = "By default the depth with the most pieces.")
    private @Nullable Double baseDepthIn;

    @Option(names = "--base-length", paramLabel = "IN", description = "The same for length in tension.")
    private @Nullable Double baseLengthIn;

    @Option(names = "--depths", split = ",", paramLabel = "IN", description = "Depths to list bending values for.")
    private @Nullable List<Double> depthsIn;

    @Option(names = "--lengths", split = ",", paramLabel = "IN", description = "Lengths to list tension values for.")
    private @Nullable List<Double> lengthsIn;

    @Option(
            names = "--claim",
            paramLabel = "PROPERTY=PSI",
            description = "A lower design value to publish, such as mor_edge=2900.")
    private @Nullable Map<CompositeProperty, Double> claimedPsi;

    @Option(
            names = "--mean-confidence",
            paramLabel = "LEVEL",
            description = "For the sample size in compression perpendicular; 0.75 by default.")
    private @Nullable Double meanConfidence;

    @Option(names = "--working", description = "Print the working behind each value. JSON always has it.")
    private boolean working;

    @Mixin
    private FileOptions files;

    @Mixin
    private Output output;

    @Override
    public void run() {
        Qualification result = qualify(files.read(paths));
        List<Diagnostic> diagnostics = new ArrayList<>(result.diagnostics());
        files.diagnostic().ifPresent(diagnostics::add);
        output.print(
                files.annotate(result.withDiagnostics(diagnostics)),
                diagnostics,
                QualificationTables.of(result, working));
    }

    private Qualification qualify(List<Specimen> pieces) {
        try {
            return Qualification.of(pieces, settings());
        } catch (InvalidInputException bad) {
            String place = OPTIONS.getOrDefault(bad.field(), bad.field().replace("claimed_psi.", "--claim "));
            throw new InvalidInputException(place, bad.getMessage());
        }
    }

    private QualificationSettings settings() {
        return QualificationSettings.builder()
                .product(product)
                .plant(plant)
                .productType(productType)
                .distribution(distribution)
                .baseDepthIn(baseDepthIn)
                .baseLengthIn(baseLengthIn)
                .depthsIn(depthsIn)
                .lengthsIn(lengthsIn)
                .claimedPsi(claimedPsi)
                .meanConfidence(meanConfidence)
                .build();
    }
}
