package org.gradewatch.cli.files;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.gradewatch.api.samples.Receipt;
import org.gradewatch.api.samples.SeriesPlan;
import org.gradewatch.api.samples.SeriesView;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.client.ServerOptions;
import org.gradewatch.cli.output.Output;
import org.gradewatch.cli.output.Table;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = {
            "Sends files of test results to a running system.",
            "Nothing is sent if a row cannot be read. With --skip-bad-rows the good rows are stored, and the bad ones are"
                    + " kept beside them to be corrected or dismissed. Sending a file again is safe."
        })
public final class ImportCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "CSV, XLSX, JSON or NDJSON.")
    private List<Path> files;

    @Option(
            names = "--sample",
            paramLabel = "NAME",
            description = "The sample that the pieces join; it is opened if new.")
    private @Nullable String sample;

    @Option(names = "--series", paramLabel = "NAME", description = "A series to send them to instead.")
    private @Nullable String series;

    @Option(names = "--close", description = "Closes the sample afterwards, for good.")
    private boolean close;

    @Mixin
    private FileOptions fileOptions;

    @Mixin
    private ServerOptions server;

    @Mixin
    private Output output;

    record SentFile(
            String file,
            int accepted,
            int duplicates,
            int rejectedCount,
            List<Receipt.Refusal> rejected,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> warnings) {}

    record Imported(
            @Nullable String sample,
            @Nullable String series,
            int accepted,
            int duplicates,
            int rejectedCount,
            boolean closed,
            List<SentFile> files) {}

    @Override
    public Integer call() {
        String target = target();
        ApiClient api = server.client();
        int expectedRejections = check(series == null ? fileOptions.readOptions() : withDefaultsOf(api, target));
        List<SentFile> sent =
                files.stream().map(file -> send(api, target, file)).toList();
        int rejected = sent.stream().mapToInt(SentFile::rejectedCount).sum();
        boolean closed = close && rejected == 0;
        if (closed) {
            api.post(target + "/close", Map.of());
        }
        print(sent, rejected, closed);
        if (rejected > 0) {
            output.notes()
                    .println("Rejected and kept: " + FileOptions.rows(rejected) + ". Correct or dismiss them at "
                            + api.url() + target + (close ? "; the sample stays open until then." : ""));
        }
        return rejected > expectedRejections || closed != close ? ExitCode.USAGE : ExitCode.OK;
    }

    private String target() {
        if (sample != null && series == null) {
            return "/samples/" + ApiClient.segment(sample);
        }
        if (series == null || sample != null) {
            throw new InvalidInputException(
                    "sample", "say where the pieces go with either --sample NAME or --series NAME");
        }
        if (close) {
            throw new InvalidInputException("close", "a series closes its samples by itself");
        }
        return "/series/" + ApiClient.segment(series);
    }

    /** A rig's token may not read the series, in which case the system alone judges what the rows leave out. */
    private ReadOptions withDefaultsOf(ApiClient api, String seriesPath) {
        ApiClient.Answer answer = api.send("GET", seriesPath, "application/json", BodyPublishers.noBody());
        ReadOptions options = fileOptions.readOptions().withCellOptional();
        if (answer.status() == 403) {
            return options;
        }
        SeriesPlan plan = answer.as(SeriesView.class).editable();
        for (Map.Entry<String, String> field : plan.fields().entrySet()) {
            options = options.withDefault(field.getKey(), field.getValue());
        }
        return options;
    }

    /** Reads every file here first, so that a fault in the last does not leave the first half imported. */
    private int check(ReadOptions options) {
        int bad = 0;
        for (Path file : files) {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new InvalidInputException(file.toString(), "this is a folder or a pipe, not a file");
            }
            var reading = new FileReading(file, output.notes(), false);
            reading.read(options);
            bad += reading.badRows();
        }
        fileOptions.settleBadRows(bad);
        return bad;
    }

    private SentFile send(ApiClient api, String target, Path file) {
        ApiClient.Answer answer = new FileSending(file, output.notes())
                .to(api, target + "/specimens" + ApiClient.query(fileOptions.parameters()));
        // With rejected rows the status is 422, and the body still a receipt.
        Receipt receipt = answer.holding(Receipt.class).orElseGet(() -> answer.as(Receipt.class));
        // The reader's own warnings were printed when the file was checked.
        List<String> told =
                receipt.reading() == null ? List.of() : receipt.reading().warnings();
        receipt.warnings().stream()
                .filter(warning -> !told.contains(warning))
                .forEach(warning -> output.notes().println(file + ": warning: " + warning));
        return new SentFile(
                file.toString(),
                receipt.accepted(),
                receipt.duplicates(),
                receipt.rejectedCount(),
                receipt.rejected(),
                receipt.warnings());
    }

    private void print(List<SentFile> sent, int rejected, boolean closed) {
        var rejections = new Table("Rejected", "file", "row", "field", "cause");
        var totals = new Table(
                sample == null ? "Series " + series : "Sample " + sample + (closed ? ", now closed" : ""),
                "file",
                "accepted",
                "duplicates",
                "rejected");
        for (SentFile file : sent) {
            totals.row(file.file(), file.accepted(), file.duplicates(), file.rejectedCount());
            file.rejected()
                    .forEach(row -> rejections.row(file.file(), String.valueOf(row.row()), row.field(), row.message()));
        }
        int accepted = sent.stream().mapToInt(SentFile::accepted).sum();
        int duplicates = sent.stream().mapToInt(SentFile::duplicates).sum();
        output.print(
                new Imported(sample, series, accepted, duplicates, rejected, closed, sent),
                List.of(),
                List.of(rejections, totals));
    }
}
