package org.gradewatch.reporting.mills.register;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.UnknownMill;
import org.gradewatch.platform.lists.ListQuery;
import org.jspecify.annotations.Nullable;

/** The mills that ingest's pieces name, and its register does not know. */
@Path("/api/v1/unknown-mills")
public interface UnknownMillsClient {
    @GET
    Page<UnknownMill> list(@QueryParam("sample") @Nullable String sample, @BeanParam ListQuery query);
}
