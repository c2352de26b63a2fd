package org.gradewatch.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.RaisedAlerts;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class OwnSubscriptionsTest {
    private final RunningService service = RunningService.get();
    private final String maker = Unique.name("owner");
    private final Api owner = service.as(maker, Roles.AGENCY);
    private final Api other = service.as(Unique.name("other"), Roles.APPROVER);
    private final String name = Unique.name("desk");
    private final String path = "/subscriptions/" + name;
    private final String address = Unique.name("private") + "@example.org";

    @BeforeEach
    void subscribe() {
        owner.put(path, to(address)).expect(200);
    }

    @AfterEach
    void unsubscribe() {
        service.engineer().delete(path);
    }

    @Test
    void aReaderManagesTheirOwnAndKeepsItWhenAnEngineerSavesIt() {
        service.engineer().put(path, to("desk@example.org")).expect(200);
        RaisedAlerts.raise(service, name);
        String test = owner.post(path + "/test").expect(202).json().path("id").asText();

        assertThat(owner.items("/subscriptions")).singleElement().asString().contains("desk@example.org");
        assertThat(owner.items("/deliveries")).hasSize(2);
        owner.post("/deliveries/" + test + "/resend").expect(202);
        owner.delete(path).expect(204);
    }

    @Test
    void anotherReaderCanNeitherSeeNorChangeIt() {
        String alert = RaisedAlerts.raise(service, name).id();
        String delivery = "/deliveries/" + owner.items("/deliveries").get(0).path("id");

        List<Answer> answers = List.of(
                other.get(path).expect(404),
                other.delete(path).expect(404),
                other.post(path + "/test").expect(404),
                other.post(path + "/secret").expect(404),
                other.get(delivery).expect(404),
                other.post(delivery + "/resend").expect(404),
                other.put(path, to("other@example.org")).expect(409),
                other.header("If-Match", "\"old\"")
                        .put(path, to("other@example.org"))
                        .expect(412));

        assertThat(answers).noneMatch(answer -> answer.text().contains(address));
        assertThat(other.items("/subscriptions?q=" + address)).isEmpty();
        assertThat(other.items("/deliveries?alert=" + alert)).isEmpty();
        assertThat(service.engineer().get(path).text()).contains(address);
    }

    @Test
    void takingTheNameOfADeletedSubscriptionGivesNoneOfItsLog() {
        String test = owner.post(path + "/test").expect(202).json().path("id").asText();
        owner.delete(path).expect(204);
        other.put(path, to("other@example.org")).expect(200);

        assertThat(other.items("/deliveries?subscription=" + name)).isEmpty();
        owner.post("/deliveries/" + test + "/resend").expect(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{\"roles\": [\"agency\"], \"disabled\": true}", "{\"roles\": [\"mill\"], \"mills\": [\"M1\"]}"})
    void itStopsWhenItsMakerMayNoLongerReadAlertsAndAnEngineerCanCarryItOn(String change) {
        Api engineer = service.engineer();
        service.admin()
                .put("/users/" + maker, Map.of("roles", List.of("approver")))
                .expect(200);
        assertThat(engineer.get(path).json().path("enabled").asBoolean()).isTrue();

        service.admin().put("/users/" + maker, change).expect(200);
        RaisedAlerts.raise(service, name);

        assertThat(engineer.items("/deliveries?subscription=" + name)).isEmpty();
        assertThat(engineer.get(path).json().path("warning").asText()).contains(maker + ", lost access");
        engineer.put(path, to("desk@example.org")).expect(200);
        RaisedAlerts.raise(service, name);
        assertThat(engineer.items("/deliveries?subscription=" + name)).hasSize(1);
    }

    private Map<String, Object> to(String email) {
        return Map.of("email", email, "programs", List.of(name));
    }
}
