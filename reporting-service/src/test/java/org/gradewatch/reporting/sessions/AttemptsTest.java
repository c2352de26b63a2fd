package org.gradewatch.reporting.sessions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class AttemptsTest {
    @Inject
    Attempts attempts;

    @Test
    void oneAddressIsHeldOffOverManyNamesUntilTheWindowHasPassed() {
        String address = Unique.name("address");
        for (int i = 1; i <= Attempts.MOST_FROM_ADDRESS; i++) {
            assertThat(attempts.begin(Unique.name("name"), address).last()).isEqualTo(i == Attempts.MOST_FROM_ADDRESS);
        }

        assertThatThrownBy(() -> attempts.begin(Unique.name("name"), address)).hasMessageContaining("too many");
        assertThat(attempts.begin(Unique.name("name"), Unique.name("address")).last())
                .isFalse();
        RunningService.get().clock().advance(Attempts.WINDOW.plusSeconds(1));
        assertThat(attempts.begin(Unique.name("name"), address).last()).isFalse();
    }

    @Test
    void attemptsThatArriveTogetherFromManyAddressesShareTheNamesLimit() {
        String name = Unique.name("name");
        List<CompletableFuture<Boolean>> together = IntStream.range(0, 8)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                                () -> attempts.begin(i % 2 == 0 ? name : name.toUpperCase(Locale.ROOT), name + i),
                                work -> new Thread(work).start())
                        .handle((begun, refusal) -> begun != null))
                .toList();

        assertThat(together.stream().filter(CompletableFuture::join)).hasSize(Attempts.MOST_FOR_NAME);
    }
}
