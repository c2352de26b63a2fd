package org.gradewatch.reporting.samples;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.UnknownMill;
import org.gradewatch.api.samples.Receipt;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.files.FilePreview;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Transfers;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.standards.d1990.stages.Stages;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** From a dropped file to its import. A file is imported only with a reading that its sender has been shown. */
@Path("/uploads")
@RolesAllowed(Roles.TECHNICIAN)
public class UploadPages {
    private static final int LONGEST_SUGGESTED_NAME = 60;

    private static final List<String> USUAL_VALUES = List.of("species", "grade", "size", "test");
    private static final Notations NOTATIONS = new Notations(
            List.of(new Option("point", "Point: 7,450.5"), new Option("comma", "Comma: 7.450,5")),
            List.of(
                    new Option("dmy", "Day, month, year"),
                    new Option("mdy", "Month, day, year"),
                    new Option("ymd", "Year, month, day")),
            List.of(
                    new Option("comma", "Comma"),
                    new Option("semicolon", "Semicolon"),
                    new Option("tab", "Tab"),
                    new Option("space", "Spaces")));

    private final Pages pages;
    private final Transfers transfers;
    private final SamplesClient samples;
    private final StagedFiles files;
    private final Clock clock;

    /** The ways in which a file may be written. */
    public record Notations(List<Option> marks, List<Option> orders, List<Option> separators) {}

    @CheckedTemplate(basePath = "samples")
    static final class Templates {
        static native TemplateInstance upload(
                String id,
                String fileName,
                ImportChoices choices,
                @Nullable SampleView existing,
                Page<Option> open,
                ReadingShown reading,
                List<SpecimenFields.FieldBox> inputs,
                List<Option> fields,
                Notations offered);

        static native TemplateInstance join(Page<Option> open);

        static native TemplateInstance imported(String outcome, List<String> warnings, String target);
    }

    UploadPages(Pages pages, Transfers transfers, Clients clients, StagedFiles files, Clock clock) {
        this.clock = clock;
        this.pages = pages;
        this.transfers = transfers;
        this.samples = clients.of(SamplesClient.class);
        this.files = files;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response drop(
            @RestForm @Nullable FileUpload file, @RestForm @Nullable String sample, @RestForm @Nullable String series) {
        if (file == null) {
            throw Problem.invalid("file", "Choose a file first.");
        }
        String fileName = Objects.requireNonNullElse(file.fileName(), "").replaceAll("\\p{Cntrl}", " ");
        ImportChoices choices = series != null
                ? ImportChoices.into(Names.require("series", series), true)
                : ImportChoices.into(sample != null ? Names.require("sample", sample) : nameAfter(fileName), false);
        return pages.redirect(Urls.of("/uploads/{}", files.add(fileName, file.uploadedFile(), choices)));
    }

    @GET
    @Path("{id}")
    public Response show(String id) {
        // A search in the picker must not try the whole import again.
        boolean searching = pages.pickerQuery(ImportChoices.JOIN).q() != null;
        return (searching ? pages.view(Templates.join(openSamples())) : view(files.require(id))).ok();
    }

    @POST
    @Path("{id}")
    public Response choose(String id, Form form) {
        StagedFile file = files.require(id);
        return pages.submit(form, () -> view(file), () -> {
            ImportChoices shown = file.chosen();
            ImportChoices chosen = shown.changedBy(form);
            Names.require("sample", chosen.target());
            boolean unseen = !chosen.readsLike(shown)
                    || (!chosen.target().equals(shown.target())
                            && (existing(chosen).isPresent() || existing(shown).isPresent()));
            if (form.checked("import") && !unseen) {
                return store(file, chosen);
            }
            files.choose(id, chosen);
            String page = Urls.of("/uploads/{}", id);
            return form.checked("import")
                    ? pages.redirect(page, "Nothing is imported yet. Check what your changes give, then import.")
                    : pages.redirect(page);
        });
    }

    @POST
    @Path("{id}/discard")
    public Response discard(String id) {
        files.remove(id);
        return pages.redirect("/samples", "The file is discarded.");
    }

    private Response store(StagedFile file, ImportChoices choices) {
        Receipt receipt = send(file, choices.importPath(), Receipt.class);
        files.remove(file.id);
        String outcome = String.format(
                Locale.ROOT,
                "Imported %s: %,d new, %,d already here, %,d rejected.",
                file.name,
                receipt.accepted(),
                receipt.duplicates(),
                receipt.rejectedCount());
        List<String> warnings =
                receipt.warnings().stream().map(ReaderWords::forPage).toList();
        // An unknown mill is no doubt about how the file was read, so it does not hold the sender up.
        return warnings.stream().allMatch(warning -> warning.startsWith(UnknownMill.WARNING))
                ? pages.redirect(choices.targetPath(), (outcome + " " + String.join(" ", warnings)).strip())
                : pages.view(Templates.imported(outcome, warnings, choices.targetPath()))
                        .ok();
    }

    private View view(StagedFile file) {
        ImportChoices choices = file.chosen();
        return pages.view(Templates.upload(
                file.id,
                file.name,
                choices,
                existing(choices).orElse(null),
                choices.toSeries() ? Page.whole(List.of()) : openSamples(),
                ReadingShown.of(preview(file, choices), choices, pages.units(), Stages.dayOf(clock.instant())),
                SpecimenFields.inputs(USUAL_VALUES, choices.values()),
                SpecimenFields.options(),
                NOTATIONS));
    }

    /** Choices that are wrong in themselves are a question to settle, as a file that cannot be read is. */
    private FilePreview preview(StagedFile file, ImportChoices choices) {
        try {
            return send(file, choices.previewPath(), FilePreview.class);
        } catch (Problem refusal) {
            if (refusal.status() != 422) {
                throw refusal;
            }
            return new FilePreview(null, String.valueOf(refusal.getMessage()), null, List.of(), List.of(), List.of());
        }
    }

    /** A series' samples take their pieces through the series. */
    private Page<Option> openSamples() {
        return samples.filtered(pages.pickerQuery(ImportChoices.JOIN), "open", "false")
                .map(sample -> Option.named(sample.name()));
    }

    private Optional<SampleView> existing(ImportChoices choices) {
        return choices.toSeries() ? Optional.empty() : Clients.find(() -> samples.get(choices.target()));
    }

    private <T> T send(StagedFile file, String path, Class<T> answer) {
        return files.withContent(file, content -> transfers.upload(path, content, answer));
    }

    private static String nameAfter(String fileName) {
        String name = fileName.replaceFirst("\\.\\w+$", "").replaceAll("[^A-Za-z0-9]+", "-");
        name = name.substring(0, Math.min(name.length(), LONGEST_SUGGESTED_NAME))
                .replaceAll("^-|-$", "");
        return name.isEmpty() ? "sample" : name;
    }
}
