package org.gradewatch.system.frontdoor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.harness.RigConnection;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SystemTest
@Isolated("takes all that ingest can do")
class HangUpsIT {
    private static final int RIGS = 30;
    private static final int CONNECTIONS = 60;
    private static final int UNTIL_IT_HAS_ARRIVED_MS = 500;
    private static final String PIECE = """
            {"specimen_id":"%s","species":"Simulated pine","grade":"No.2","size":"2x4","mor_psi":5200}""";

    private final RunningSystem system = RunningSystem.shared();

    @Test
    void rigsThatHangUpCostNoOtherRigItsAnswer() throws Exception {
        var threads = Executors.newFixedThreadPool(RIGS);
        Callable<String> rig = this::sendAndHangUp;
        var samples = threads.invokeAll(Collections.nCopies(RIGS, rig));
        threads.shutdown();

        for (var sample : samples) {
            assertThat(system.engineer()
                            .get("/samples/" + sample.get())
                            .json()
                            .get("count")
                            .asInt())
                    .isBetween(CONNECTIONS, 2 * CONNECTIONS);
        }
    }

    /** Were it read as far as it came, the piece would have 520 psi in place of 5200. */
    @ParameterizedTest
    @ValueSource(strings = {"Content-Length: 200\r\n\r\n%2$s", "Transfer-Encoding: chunked\r\n\r\n%x\r\n%s\r\n"})
    void anUploadThatIsCutOffStoresNothing(String framing) throws Exception {
        String sample = Unique.name("cut-off");
        String path = "/samples/" + sample + "/specimens";
        String cut = "specimen_id,species,grade,size,mor_psi\n1,Simulated pine,No.2,2x4,520";
        String request =
                "POST /api/v1" + path + " HTTP/1.1\r\nHost: " + system.url().getAuthority()
                        + "\r\nAuthorization: Bearer " + system.token(Roles.RIG, sample) + "\r\n"
                        + framing.formatted(cut.length(), cut);
        try (var socket = new Socket(system.url().getHost(), system.url().getPort())) {
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            Thread.sleep(UNTIL_IT_HAS_ARRIVED_MS);
        }
        Thread.sleep(UNTIL_IT_HAS_ARRIVED_MS);

        system.engineer().get("/samples/" + sample).expect(404);
        Answer whole = system.engineer().post(path, "text/csv", cut + "0\n").expect(200);
        assertThat(whole.json().get("accepted").asInt()).isEqualTo(1);
    }

    /** On each connection one piece is acknowledged, and the rig leaves before the answer to a second. */
    private String sendAndHangUp() throws IOException {
        String sample = Unique.name("hang-ups");
        String token = system.token(Roles.RIG, sample);
        for (int round = 0; round < CONNECTIONS; round++) {
            try (var rig = new RigConnection(system.url(), "/samples/" + sample + "/specimens", token)) {
                rig.post(PIECE.formatted("answered-" + round));
                rig.send(PIECE.formatted("abandoned-" + round));
            }
        }
        return sample;
    }
}
