package org.gradewatch.cli.demo;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.api.signoffs.SignOffCase;
import org.gradewatch.api.signoffs.SignOffRequest;
import org.gradewatch.api.studies.PublishRequest;
import org.gradewatch.api.studies.SampleStatus;
import org.gradewatch.api.studies.StudyDefinition;
import org.gradewatch.api.studies.StudyView;
import org.gradewatch.api.studies.VersionView;
import org.gradewatch.api.tokens.Token;
import org.gradewatch.api.tokens.TokenRequest;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.simulate.SimulatedRig;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.tokens.Roles;

/** The story's people and their routine work. Each has a token, since no one may sign off their own work. */
record Agency(ApiClient engineer, ApiClient technician, ApiClient approver) {

    /** They are named like {@code NAME-engineer}. */
    static Agency appointedBy(ApiClient admin, String name) {
        return new Agency(
                appoint(admin, name, Roles.ENGINEER),
                appoint(admin, name, Roles.TECHNICIAN),
                appoint(admin, name, Roles.APPROVER));
    }

    void test(String sample, List<Specimen> pieces) {
        SimulatedRig.toSample(engineer, sample).send(pieces.stream());
        engineer.post("/samples/" + sample + "/close", Map.of());
    }

    VersionView publish(String study, String sample, List<Specimen> matrix) {
        test(sample, matrix);
        String path = "/studies/" + study;
        engineer.put(path, new StudyDefinition(List.of(sample), DerivationSettings.DEFAULTS));
        StudyView draft = Polling.until(
                engineer,
                path,
                StudyView.class,
                "the draft values",
                now -> now.upToDate()
                        && now.specimenCount() == matrix.size()
                        && now.inputs().get(0).state() == SampleStatus.SampleState.CLOSED);
        var request = new PublishRequest(Objects.requireNonNull(draft.digest()), List.of(), null, null, null, null);
        return engineer.post(path + "/versions", request, VersionView.class);
    }

    void signOff(SignOffCase asked) {
        List<PublishRequest.ReasonRequest> reasons = asked.unexplained().stream()
                .map(check -> new PublishRequest.ReasonRequest(check.name(), "The data is simulated"))
                .toList();
        approver.post("/" + asked.subject().route() + "/sign-offs", new SignOffRequest("Simulated review", reasons));
    }

    private static ApiClient appoint(ApiClient admin, String name, String role) {
        var request = new TokenRequest(name + "-" + role, role, null, null, null, null);
        Token issued = admin.post("/tokens", request, Token.class);
        return new ApiClient(URI.create(admin.url()), Objects.requireNonNull(issued.token()));
    }
}
