package org.gradewatch.reporting.audit;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.api.audit.AuditEntry;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The trail with its search, and each entry's own page. */
@Path("/audit")
public class AuditPages {
    private final Pages pages;
    private final AuditEntries entries;
    private final AuditExports exports;

    @CheckedTemplate(basePath = "audit")
    static final class Templates {
        static native TemplateInstance list(
                Page<ShownEntry> entries,
                AuditFilter filter,
                @Nullable AuditSubject subject,
                List<Option> actions,
                @Nullable String fingerprint,
                @Nullable String problem);

        static native TemplateInstance show(ShownEntry shown);
    }

    AuditPages(Pages pages, AuditEntries entries, AuditExports exports) {
        this.pages = pages;
        this.entries = entries;
        this.exports = exports;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    public Response list(@BeanParam AuditFilter filter) {
        try {
            return list(filter.tidied(), entries.newestFirst(filter, pages.listQuery()), null);
        } catch (Problem mistyped) {
            return Response.fromResponse(list(filter.tidied(), Page.whole(List.of()), mistyped.getMessage()))
                    .status(mistyped.status())
                    .build();
        }
    }

    @GET
    @Path("export")
    @RolesAllowed(Roles.AGENCY)
    public Response export(@QueryParam("format") @DefaultValue("ndjson") String format, @BeanParam AuditFilter filter) {
        return exports.respond(format, filter, pages.listQuery().q(), pages.units());
    }

    @GET
    @Path("{seq}")
    @RolesAllowed(Roles.AGENCY)
    public Response show(long seq) {
        return pages.view(Templates.show(ShownEntry.of(entries.get(seq), pages.units())))
                .ok();
    }

    private Response list(AuditFilter filter, Page<AuditEntry> found, @Nullable String problem) {
        String subject = filter.subject();
        List<Option> actions = Stream.concat(entries.actions().stream(), Stream.ofNullable(filter.action()))
                .distinct()
                .map(action -> new Option(action, ShownEntry.wordsOf(action)))
                .toList();
        return pages.view(Templates.list(
                        found.map(entry -> ShownEntry.of(entry, pages.units())),
                        filter,
                        subject == null ? null : new AuditSubject(subject),
                        actions,
                        exports.keyFingerprint().orElse(null),
                        problem))
                .ok();
    }
}
