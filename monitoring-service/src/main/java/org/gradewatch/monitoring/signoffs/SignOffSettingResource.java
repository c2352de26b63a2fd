package org.gradewatch.monitoring.signoffs;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.signoffs.SignOffSetting;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.repeats.Precondition;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/sign-off-setting")
@Tag(name = "Sign-off")
@Transactional
public class SignOffSettingResource {
    private final Sql sql;
    private final SignOffGate gate;
    private final SignOffArrivals arrivals;
    private final Precondition precondition;
    private final AuditTrail audit;

    SignOffSettingResource(
            Sql sql, SignOffGate gate, SignOffArrivals arrivals, Precondition precondition, AuditTrail audit) {
        this.sql = sql;
        this.gate = gate;
        this.arrivals = arrivals;
        this.precondition = precondition;
        this.audit = audit;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "getSignOffSetting", summary = "Say whether programs and lines wait for sign-offs")
    public SignOffSetting show() {
        return gate.setting();
    }

    @PUT
    @RolesAllowed(Roles.ADMIN)
    @Operation(operationId = "putSignOffSetting", summary = "Make programs and lines wait for sign-offs, or stop that")
    public SignOffSetting put(@Nullable SignOffSetting setting) {
        if (setting == null) {
            throw Problem.invalid("programs_wait", "Give programs_wait as true or false.");
        }
        sql.lock("sign-off setting");
        SignOffSetting before = gate.setting();
        precondition.check("The setting", before);
        if (!before.equals(setting)) {
            gate.save(setting);
            audit.record(Change.of("sign_off_setting.changed", "sign-off-setting")
                    .from(before)
                    .to(setting));
            arrivals.wakeAll();
        }
        return setting;
    }
}
