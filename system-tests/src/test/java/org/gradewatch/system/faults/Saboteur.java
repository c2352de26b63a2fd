package org.gradewatch.system.faults;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.cli.stack.kafka.EmbeddedKafka;
import org.gradewatch.cli.stack.postgres.EmbeddedPostgres;
import org.gradewatch.events.SpecimensArchived;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.system.harness.Children;
import org.gradewatch.system.harness.KafkaAccess;
import org.gradewatch.system.harness.RunningSystem;

/** Does harm to a system, in an order and at moments that follow from a seed. */
final class Saboteur {
    private static final int LONGEST_LULL_MILLIS = 800;
    private static final int KILLS_PER_PAUSE = 12;

    private final RunningSystem system;
    private final Children children;
    private final Random random;
    private final List<String> undecodable = new ArrayList<>();

    Saboteur(RunningSystem system, long seed) {
        this.system = system;
        children = new Children(system);
        random = new Random(seed);
    }

    /** Every process is killed once before any is killed again. */
    void strike(int kills) throws IOException, ExecutionException, InterruptedException {
        List<String> victims = new ArrayList<>();
        for (int kill = 0; kill < kills; kill++) {
            if (victims.isEmpty()) {
                victims.addAll(everyProcess());
                Collections.shuffle(victims, random);
            }
            TimeUnit.MILLISECONDS.sleep(random.nextInt(LONGEST_LULL_MILLIS));
            children.killAndAwaitReturn(victims.remove(0), random.nextBoolean());
            if (kill % KILLS_PER_PAUSE == 1) {
                try (var kafka = new KafkaAccess(system)) {
                    publishUndecodable(kafka);
                    pauseThroughRebalance(
                            kafka, random.nextBoolean() ? StackService.MONITORING : StackService.DERIVATION);
                }
            }
        }
    }

    /** The ids of the events that no service can read. */
    List<String> undecodable() {
        return undecodable;
    }

    private List<String> everyProcess() {
        List<String> names = new ArrayList<>(system.instances().keySet());
        names.add(EmbeddedPostgres.NAME);
        for (int node = system.kafka().split(",").length; node > 0; node--) {
            names.add(EmbeddedKafka.nameOf(node));
        }
        return names;
    }

    private void publishUndecodable(KafkaAccess kafka) throws ExecutionException, InterruptedException {
        String id = Unique.name("undecodable");
        kafka.publish(SpecimensArchived.TYPE, id, "{\"specimens\": [{\"mor_p".getBytes(StandardCharsets.UTF_8));
        undecodable.add(id);
    }

    @SuppressWarnings("try") // the pause lasts for the block
    private void pauseThroughRebalance(KafkaAccess kafka, StackService service) throws IOException {
        awaitMembership(kafka, service, true);
        try (Children.Paused paused = children.pause(service.id())) {
            awaitMembership(kafka, service, false);
        }
    }

    private static void awaitMembership(KafkaAccess kafka, StackService service, boolean member) {
        Waiting.patiently()
                .alias(service.id() + (member ? " is in its consumer group" : " has lost its partitions"))
                .ignoreExceptionsInstanceOf(ExecutionException.class)
                .until(() -> kafka.members(service).contains(service.id()) == member);
    }
}
