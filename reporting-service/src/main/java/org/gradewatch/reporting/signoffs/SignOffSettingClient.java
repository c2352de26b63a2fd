package org.gradewatch.reporting.signoffs;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.gradewatch.api.signoffs.SignOffSetting;

/** Whether monitoring's programs and lines wait for sign-offs. */
@Path("/api/v1/sign-off-setting")
public interface SignOffSettingClient {
    @GET
    SignOffSetting get();

    @PUT
    SignOffSetting put(SignOffSetting setting);
}
