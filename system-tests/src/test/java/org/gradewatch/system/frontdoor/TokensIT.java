package org.gradewatch.system.frontdoor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

@SystemTest
class TokensIT {
    private static final String PIECE = "specimen_id,species,grade,size,mor_psi\n1,Simulated pine,No.2,2x4,5200\n";

    private final RunningSystem system = RunningSystem.shared();
    private final Api engineer = system.engineer();

    @Test
    void aRigsTokenSendsToItsOwnSampleUntilItIsRevoked() {
        String sample = Unique.name("sample");
        JsonNode issued = engineer.post("/tokens", Map.of("name", "Rig 2", "role", "rig", "samples", List.of(sample)))
                .expect(201)
                .json();
        assertThat(issued.at("/warnings/0").asText()).contains("no sample named " + sample);
        Api rig = system.withToken(issued.get("token").asText());

        rig.post("/samples/" + sample + "/specimens", "text/csv", PIECE).expect(200);
        rig.post("/samples/another-" + sample + "/specimens", "text/csv", PIECE).expect(403);
        assertThat(engineer.get("/tokens").text())
                .contains(issued.get("id").asText())
                .doesNotContain(issued.get("token").asText());

        JsonNode revoked = engineer.post("/tokens/" + issued.get("id").asText() + "/revoke")
                .expect(200)
                .json();
        assertThat(revoked.get("state").asText()).isEqualTo("revoked");
        Waiting.untilAsserted(() ->
                rig.post("/samples/" + sample + "/specimens", "text/csv", PIECE).expect(401));
    }

    @Test
    void onThePageAnAdminIssuesATokenAndRevokesOneThatWasSignedElsewhere() {
        String signedElsewhere = system.token(Roles.AGENCY);
        Browser browser = Browser.signedIn(system, Roles.ADMIN).click("Tokens");

        browser.fill("name", "Desk <b>2</b>")
                .select("role", "agency")
                .click("Issue token")
                .inspect("token-issued");
        Api desk = system.withToken(browser.within("#secret").text());
        desk.get("/alerts").expect(200);
        browser.click("Back to the tokens").fill("q", "Desk <b>").click("Search");
        assertThat(browser.within("tbody").text()).contains("Desk <b>2</b>");
        browser.click("Revoke");
        desk.get("/alerts").expect(401);

        system.withToken(signedElsewhere).get("/alerts").expect(200);
        browser.fill("id", signedElsewhere).click("Revoke token").inspect("tokens");
        system.withToken(signedElsewhere).get("/alerts").expect(401);
    }
}
