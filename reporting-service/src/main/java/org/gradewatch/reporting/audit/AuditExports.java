package org.gradewatch.reporting.audit;

import de.siegmar.fastcsv.writer.CsvWriter;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.api.audit.AuditEntry;
import org.gradewatch.api.audit.TrailHead;
import org.gradewatch.events.Json;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.ReportingSettings;
import org.gradewatch.reports.templates.SpreadsheetText;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.tokens.TextSignature;
import org.jspecify.annotations.Nullable;

/** The trail as a file: whole and signed, to be checked, or as a table for people. Both stream. */
@Singleton
class AuditExports {
    /** A spreadsheet's cell holds 32,767 characters. */
    private static final int LONGEST_CELL = 32_000;

    private final AuditChain chain;
    private final AuditEntries entries;
    private final ReportingSettings settings;
    private final Clock clock;

    AuditExports(AuditChain chain, AuditEntries entries, ReportingSettings settings, Clock clock) {
        this.chain = chain;
        this.entries = entries;
        this.settings = settings;
        this.clock = clock;
    }

    Response respond(String format, AuditFilter filter, @Nullable String search, StressUnit unit) {
        if (format.equals("csv")) {
            Page<AuditEntry> first = entries.part(filter, search, null);
            return file("csv", "text/csv; charset=UTF-8", out -> writeTable(first, filter, search, unit, out));
        }
        if (!format.equals("ndjson")) {
            throw Problem.invalid("format", "format must be ndjson or csv.");
        }
        if (!filter.tidied().equals(AuditFilter.NONE) || (search != null && !search.isBlank())) {
            throw Problem.invalid(
                    "format", "Only the whole trail can be checked. Leave out the filters, or choose format=csv.");
        }
        TrailHead head = head();
        return file("ndjson", "application/x-ndjson", out -> writeChain(head, out));
    }

    /** Of the key that signs the exports. Empty where the installation has none. */
    Optional<String> keyFingerprint() {
        return signature(TrailHead.FORMAT).map(TextSignature::fingerprint);
    }

    private TrailHead head() {
        AuditChain.End end = chain.end();
        var head = new TrailHead(
                TrailHead.FORMAT, end.seq(), end.hash(), clock.instant().truncatedTo(ChronoUnit.SECONDS), null, null);
        return signature(head.signedText())
                .map(made -> head.signed(made.publicKey(), made.signature()))
                .orElse(head);
    }

    private Optional<TextSignature> signature(String text) {
        Optional<Path> key = settings.privateKey();
        try {
            return key.isPresent() ? Optional.of(TextSignature.of(text, key.get())) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeChain(TrailHead head, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        text.write(Json.text(head) + "\n");
        for (Iterator<List<String>> parts = entries.linesUpTo(head.entries()); parts.hasNext(); ) {
            for (String line : parts.next()) {
                text.write(line + "\n");
            }
        }
        text.flush();
    }

    private void writeTable(
            Page<AuditEntry> first, AuditFilter filter, @Nullable String search, StressUnit unit, OutputStream out)
            throws IOException {
        // By this mark Excel knows the file as UTF-8.
        out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        CsvWriter csv = CsvWriter.builder().build(out);
        csv.writeRecord("Entry", "Time", "By", "Action", "Subject", "Reason", "Changes", "Hash");
        for (Page<AuditEntry> part = first; ; part = entries.part(filter, search, part.next())) {
            part.items().forEach(entry -> csv.writeRecord(cells(ShownEntry.of(entry, unit))));
            if (part.next() == null) {
                csv.flush();
                return;
            }
        }
    }

    private static List<String> cells(ShownEntry shown) {
        AuditEntry entry = shown.entry();
        String changes = Stream.concat(
                        Stream.ofNullable(shown.summary()),
                        shown.fields().stream().map(ChangedField::text))
                .collect(Collectors.joining("\n"));
        return Stream.of(
                        String.valueOf(entry.seq()),
                        entry.at().toString(),
                        entry.by(),
                        shown.action(),
                        entry.subject(),
                        Objects.requireNonNullElse(entry.reason(), ""),
                        changes.length() <= LONGEST_CELL
                                ? changes
                                : changes.substring(0, LONGEST_CELL) + "… The entry's page has the rest.",
                        entry.hash())
                .map(SpreadsheetText::of)
                .toList();
    }

    private Response file(String extension, String type, StreamingOutput content) {
        return Response.ok(content, type)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"audit-trail-" + LocalDate.now(clock) + "." + extension + "\"")
                .build();
    }
}
