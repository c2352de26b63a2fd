package org.gradewatch.cli.draw;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gradewatch.cli.output.Output;
import org.gradewatch.cli.output.Table;
import org.gradewatch.files.MillFile;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.standards.d1990.sampling.Draw;
import org.gradewatch.standards.d1990.sampling.MillDraw;
import org.gradewatch.standards.d1990.sampling.Producer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "draw",
        description = "Draws the mills of a sample by region and production. A seed always gives the same.")
public final class DrawCommand implements Runnable {
    @Parameters(paramLabel = "MILLS", description = "A CSV or Excel file with mill, region and production_mmbf.")
    private Path file;

    @Option(names = "--pieces", paramLabel = "N", required = true, description = "The sample's size, such as 360.")
    private int pieces;

    @Option(names = "--per-mill", paramLabel = "K", required = true, description = "The pieces of one lot, such as 10.")
    private int perMill;

    @Option(names = "--seed", paramLabel = "S", required = true, description = "A number or a word, such as 3040.")
    private String seed = "";

    @Mixin
    private Output output;

    @Override
    public void run() {
        MillFile register = MillFile.read(file, ReadOptions.DEFAULT);
        register.warnings().forEach(output.notes()::println);
        List<Producer> producers = register.producers();
        if (producers.size() < register.mills().size()) {
            output.notes()
                    .println(
                            "Mills left out as not active: " + (register.mills().size() - producers.size()) + ".");
        }
        Draw draw = new MillDraw(producers, seed).draw(pieces, perMill);
        var regions = new Table("Regions", "region", "pieces");
        draw.regions().forEach(share -> regions.row(share.region(), share.pieces()));
        Map<String, String> regionOf = producers.stream().collect(Collectors.toMap(Producer::mill, Producer::region));
        var mills = new Table("Mills", "mill", "region", "pieces");
        draw.mills().forEach(share -> mills.row(share.mill(), regionOf.get(share.mill()), share.pieces()));
        output.print(draw, List.of(), List.of(regions, mills));
    }
}
