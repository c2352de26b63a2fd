package org.gradewatch.reporting.samples;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Api;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.samples.StagedFiles.Staged;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** From a dropped file to its import. A file is imported only with a reading that its sender has been shown. */
@Path("/uploads")
@RolesAllowed(Roles.ENGINEER)
public class UploadPages {
    private static final int LONGEST_SUGGESTED_NAME = 60;

    private final Pages pages;
    private final Api api;
    private final StagedFiles files;

    UploadPages(Pages pages, Api api, StagedFiles files) {
        this.pages = pages;
        this.api = api;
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
        return view(files.require(id)).ok();
    }

    @POST
    @Path("{id}")
    public Response choose(String id, Form form) {
        Staged file = files.require(id);
        return pages.submit(form, () -> view(file), () -> {
            ImportChoices shown = file.choices();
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

    private Response store(Staged file, ImportChoices choices) {
        JsonNode receipt = send(file, choices.importPath());
        files.remove(file.id());
        String outcome = String.format(
                Locale.ROOT,
                "Imported %s: %,d new, %,d already here, %,d rejected.",
                file.fileName(),
                receipt.path("accepted").asInt(),
                receipt.path("duplicates").asInt(),
                receipt.path("rejected_count").asInt());
        List<String> warnings = receipt.path("warnings")
                .valueStream()
                .map(warning -> ReaderWords.forPage(warning.asText()))
                .toList();
        return warnings.isEmpty()
                ? pages.redirect(choices.targetPath(), outcome)
                : pages.view("samples/imported")
                        .with("outcome", outcome)
                        .with("warnings", warnings)
                        .with("target", choices.targetPath())
                        .ok();
    }

    private View view(Staged file) {
        ImportChoices choices = file.choices();
        return pages.view("samples/upload")
                .with("file", file)
                .with("existing", existing(choices).orElse(null))
                .with("reading", reading(file))
                .with("inputs", Fields.inputs(ReadingShown.USUAL_VALUES, choices.values()))
                .with("fields", Fields.options())
                .with("offered", ReadingShown.OPTIONS);
    }

    private ReadingShown reading(Staged file) {
        try {
            return ReadingShown.of(send(file, file.choices().previewPath()), file.choices(), pages.units());
        } catch (Problem refusal) {
            if (refusal.status() != 422) {
                throw refusal;
            }
            return ReadingShown.refused(String.valueOf(refusal.getMessage()), file.choices());
        }
    }

    private Optional<JsonNode> existing(ImportChoices choices) {
        return api.find(choices.targetPath());
    }

    private JsonNode send(Staged file, String path) {
        return files.withContent(file, content -> api.upload(path, MediaType.APPLICATION_OCTET_STREAM, content));
    }

    private static String nameAfter(String fileName) {
        String name = fileName.replaceFirst("\\.\\w+$", "").replaceAll("[^A-Za-z0-9]+", "-");
        name = name.substring(0, Math.min(name.length(), LONGEST_SUGGESTED_NAME))
                .replaceAll("^-|-$", "");
        return name.isEmpty() ? "sample" : name;
    }
}
