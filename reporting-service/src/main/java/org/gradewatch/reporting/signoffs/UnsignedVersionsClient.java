package org.gradewatch.reporting.signoffs;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.gradewatch.api.Page;
import org.gradewatch.api.signoffs.AwaitedSignOff;
import org.gradewatch.platform.lists.ListQuery;

/** Derivation's part of the caller's queue. */
@Path("/api/v1/unsigned-versions")
public interface UnsignedVersionsClient {
    @GET
    Page<AwaitedSignOff> list(@BeanParam ListQuery query);
}
