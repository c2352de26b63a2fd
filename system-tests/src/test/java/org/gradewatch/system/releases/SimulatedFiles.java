package org.gradewatch.system.releases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.gradewatch.api.audit.ChainedLine;
import org.gradewatch.api.audit.TrailHead;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.events.Json;
import org.gradewatch.tokens.KeyFiles;
import org.gradewatch.tokens.TextSignature;

/** The files of {@link SampleRuns}. Released keys were noted on these pieces: add files, but change none. */
final class SimulatedFiles {
    private static final String LUMBER =
            "specimen_id,species,grade,size,mill,mor_psi,moe_psi,moisture_pct,strength_ratio_pct\n";
    private static final String LVL =
            "specimen_id,product,test,orientation,thickness_in,width_in,span_in,mor_psi,moe_psi,uts_psi\n";

    private final Random random = new Random(1);
    private int made;

    private SimulatedFiles() {}

    static void writeInto(Path folder) throws IOException {
        Files.writeString(
                folder.resolve("curve.csv"),
                "Deflection (mm),Load (N)\n0,0\n1,100\n2,210\n3,290\n4,400\n6,600\n10,1000\n11,300\n");
        var wood = new SimulatedFiles();
        var matrix = new StringBuilder(LUMBER);
        for (String species : List.of("Simulated A", "Simulated B")) {
            for (String size : List.of("2x4", "2x8", "2x10")) {
                matrix.append(wood.lumber(species, "SS", size, 9000, 70));
                matrix.append(wood.lumber(species, "No.2", size, 6500, 48));
            }
        }
        String baseline = LUMBER + wood.lumber("Simulated A", "No.2", "2x4", 6500, 48);
        Files.writeString(folder.resolve("matrix.csv"), matrix);
        Files.writeString(folder.resolve("baseline.csv"), baseline);
        Files.writeString(folder.resolve("weaker.csv"), LUMBER + wood.lumber("Simulated A", "No.2", "2x4", 4500, 48));
        Files.writeString(folder.resolve("bad-row.csv"), baseline + "X,Simulated A,No.2,2x4,M1,-5,1500000,15,48\n");
        Files.writeString(folder.resolve("lvl.csv"), LVL + wood.lvl());
        Files.writeString(folder.resolve("mills.csv"), "mill,region,production_mmbf\nM1,North,30\nM2,South,10\n");
        writeTrail(folder);
    }

    private static void writeTrail(Path folder) throws IOException {
        Path key = folder.resolve("private.pem");
        KeyFiles.generate(key, folder.resolve("public.pem"));
        ChainedLine line = ChainedLine.after(
                ChainedLine.START,
                1,
                new ChangeRecorded(Instant.EPOCH, "simulated", "sample.opened", "samples/one", null, null, null));
        var head = new TrailHead(TrailHead.FORMAT, 1, line.hash(), Instant.EPOCH, null, null);
        TextSignature made = TextSignature.of(head.signedText(), key);
        Files.write(
                folder.resolve("trail.ndjson"),
                List.of(Json.text(head.signed(made.publicKey(), made.signature())), line.text()));
    }

    private String lumber(String species, String grade, String size, double morPsi, double ratioPct) {
        var rows = new StringBuilder();
        for (int piece = 0; piece < 120; piece++) {
            rows.append(String.format(
                    Locale.ROOT,
                    "P%d,%s,%s,%s,M%d,%d,%d,%d,%d\n",
                    ++made,
                    species,
                    grade,
                    size,
                    piece % 12,
                    draw(morPsi, 0.2),
                    draw(1_600_000, 0.15),
                    draw(15, 0.08),
                    draw(ratioPct, 0.05)));
        }
        return rows.toString();
    }

    private String lvl() {
        var rows = new StringBuilder();
        for (double depthIn : new double[] {2.5, 3.5, 7, 14}) {
            for (int piece = 0; piece < (depthIn == 3.5 ? 60 : 30); piece++) {
                rows.append(String.format(
                        Locale.ROOT,
                        "P%d,Simulated LVL,bending,edge,1.75,%.1f,%.0f,%d,%d,\n",
                        ++made,
                        depthIn,
                        18 * depthIn,
                        draw(9000 * Math.pow(3.5 / depthIn, 0.18), 0.1),
                        draw(2_100_000, 0.07)));
            }
        }
        for (int piece = 0; piece < 60; piece++) {
            rows.append("P" + ++made + ",Simulated LVL,tension,,1.75,3.5,48,,," + draw(6000, 0.12) + "\n");
        }
        return rows.toString();
    }

    private long draw(double median, double spread) {
        return Math.round(median * Math.exp(spread * random.nextGaussian()));
    }
}
