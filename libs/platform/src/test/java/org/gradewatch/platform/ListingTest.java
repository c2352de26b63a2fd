package org.gradewatch.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.platform.Notes.Note;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class ListingTest {
    private final RunningService service = RunningService.get();
    private final String topic = Unique.name("topic");
    private final Api api = service.agency();

    @BeforeEach
    void writeFourNotes() {
        List.of(new Note("Épicéa", 2), new Note("50% fir", null), new Note("500 firs", 1), new Note("Larch", 2))
                .forEach(note -> api.post("/notes/" + topic, note).expect(200));
    }

    @Test
    void aRowThatArrivesBetweenTwoPagesShiftsNothing() {
        JsonNode first = api.get("/notes/" + topic + "?limit=2").json();
        api.post("/notes/" + topic, new Note("Late", 3)).expect(200);

        JsonNode second = api.get("/notes/" + topic + "?limit=2&after="
                        + first.path("next").asText())
                .json();

        assertThat(first.findValuesAsText("text")).containsExactly("Larch", "500 firs");
        assertThat(second.findValuesAsText("text")).containsExactly("50% fir", "Épicéa");
        assertThat(second.has("next")).isFalse();
    }

    @Test
    void aSearchIgnoresCaseAndTakesWildcardsLiterally() {
        assertThat(Notes.texts(topic + "?q=FIR")).containsExactly("500 firs", "50% fir");
        assertThat(Notes.texts(topic + "?q=50%25")).containsExactly("50% fir");
    }

    @Test
    void aSortHoldsAcrossPagesWithTiesInTheListsOwnOrderAndBlanksLast() {
        assertThat(Notes.texts(topic + "?limit=1&sort=rank")).containsExactly("500 firs", "Larch", "Épicéa", "50% fir");
        assertThat(Notes.texts(topic + "?limit=1&sort=-rank"))
                .containsExactly("Larch", "Épicéa", "500 firs", "50% fir");
    }

    @Test
    void aQueryThatCannotBeMetIsRefusedByItsParameter() {
        assertThat(List.of("sort=colour", "limit=0", "limit=1001", "after=x"))
                .map(query -> api.get("/notes/" + topic + "?" + query)
                        .expect(422)
                        .json()
                        .path("field")
                        .asText())
                .containsExactly("sort", "limit", "limit", "after");
    }
}
