package org.gradewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.Pieces.piece;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.platform.database.Packed;
import org.gradewatch.platform.database.Sql;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class AuditedIntakeTest {
    private final RunningService service = RunningService.get();
    private final Api engineer = service.engineer();
    private final String name = Unique.name("audited");

    @Inject
    Sql sql;

    /** As they were committed, so that there is nothing to wait for. */
    private List<ChangeRecorded> entries() {
        return sql.list(
                "select data from stored_event where type = ? and strpos(key, ?) > 0 order by seq",
                row -> Json.read(Packed.unpack(row.bytes("data")), ChangeRecorded.class),
                ChangeRecorded.TYPE.name(),
                name);
    }

    @Test
    void aRigsUploadsLeaveNoEntryAndTheClosingTakesNoStatementOfItsOwn() {
        var plan = Map.of("species", "Pine A", "grade", "No.2", "size", "2x4", "test", "bending", "pieces", 20);
        engineer.put("/series/" + name, plan).expect(200);
        engineer.put("/series/" + name, plan).expect(200);
        long planned = sql.number("select max(seq) from stored_event");
        Api rig = service.rig(name);
        IntStream.range(0, 20)
                .forEach(n -> rig.post("/series/" + name + "/specimens", piece("P" + n, 5000))
                        .expect(200));

        assertThat(entries())
                .extracting(entry -> entry.by() + " " + entry.action())
                .containsExactly("test-engineer series.created", "Gradewatch sample.closed");
        // Rows that one statement wrote share their transaction (xmin) and their command in it (cmin).
        assertThat(sql.number(
                        "select count(distinct xmin::text || ' ' || cmin::text) from stored_event where strpos(key, ?) > 0 and seq > ?",
                        name,
                        planned))
                .isEqualTo(20);
    }

    @Test
    void aPersonsImportLeavesOneEntryWhateverItsSizeAndAPreviewOrAResendNone() {
        String specimens = "/samples/" + name + "/specimens";
        var many = IntStream.range(0, 2500).mapToObj(n -> piece("P" + n, 5000)).toList();
        engineer.post("/files/preview?sample=" + name, List.of(piece("A", 5000)))
                .expect(200);
        assertThat(entries()).isEmpty();

        engineer.post(specimens, many).expect(200);
        engineer.post(specimens, piece("A", 5000)).expect(200);
        engineer.post(specimens, piece("A", 5000)).expect(200);
        engineer.post("/samples/" + name + "/close").expect(200);

        List<ChangeRecorded> entries = entries();
        assertThat(entries)
                .extracting(ChangeRecorded::action)
                .containsExactly("sample.opened", "pieces.imported", "pieces.imported", "sample.closed");
        assertThat(Json.tree(entries).findValuesAsText("accepted")).containsExactly("2500", "1");
        assertThat(Json.tree(entries.get(3)).findValuesAsText("state")).containsExactly("open", "closed");
    }
}
