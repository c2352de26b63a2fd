package org.gradewatch.cli.stack.kafka;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gradewatch.cli.stack.Folders;
import org.gradewatch.cli.stack.Ports;
import org.gradewatch.cli.stack.processes.ChildProgram;
import org.gradewatch.cli.stack.processes.Jvm;
import org.gradewatch.cli.stack.processes.Supervisor;

/** A KRaft cluster on loopback, each node being both broker and controller. */
public final class EmbeddedKafka {
    private static final Map<String, String> SETTINGS = Map.ofEntries(
            Map.entry("process.roles", "broker,controller"),
            Map.entry("controller.listener.names", "CONTROLLER"),
            Map.entry("listener.security.protocol.map", "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT"),
            Map.entry("auto.create.topics.enable", "false"),
            Map.entry("offsets.topic.num.partitions", "1"),
            Map.entry("group.initial.rebalance.delay.ms", "0"),
            // A killed broker cannot register again until its old session has run out.
            Map.entry("broker.session.timeout.ms", "3000"),
            Map.entry("broker.heartbeat.interval.ms", "500"),
            // With every copy on one machine, only a flush makes an acknowledged event survive a power cut.
            Map.entry("log.flush.interval.messages", "1"),
            Map.entry("log.segment.bytes", String.valueOf(128 << 20)),
            Map.entry("log.cleaner.dedupe.buffer.size", String.valueOf(8 << 20)),
            Map.entry("num.network.threads", "2"),
            Map.entry("num.io.threads", "4"),
            Map.entry("background.threads", "2"));

    private record Node(int id, String broker, String controller) {}

    private EmbeddedKafka() {}

    /** Starts the nodes without waiting for them, and returns their bootstrap addresses. */
    public static String start(Supervisor supervisor, Path folder, int brokers, boolean quickStart) throws IOException {
        List<Node> nodes = IntStream.rangeClosed(1, brokers)
                .mapToObj(id -> new Node(id, freeAddress(), freeAddress()))
                .toList();
        Folders.createPrivate(folder);
        for (Node node : nodes) {
            supervisor.start(program(settings(node, nodes, folder), node.broker(), quickStart));
        }
        return nodes.stream().map(Node::broker).collect(Collectors.joining(","));
    }

    /** One node with the given settings, which are written to a file beside its log folder. */
    public static ChildProgram program(Properties settings, String brokerAddress, boolean quickStart)
            throws IOException {
        Path file = Path.of(settings.getProperty("log.dirs") + ".properties");
        try (Writer out = Files.newBufferedWriter(file)) {
            settings.store(out, "Written at every start");
        }
        return new ChildProgram(
                nameOf(Integer.parseInt(settings.getProperty("node.id"))),
                Jvm.forClass(KafkaNode.class, quickStart, file.toString()),
                Map.of(),
                () -> KafkaProbe.answers(brokerAddress));
    }

    /** Whether the first node has no data: none was made yet, or the folder was deleted or emptied. */
    public static boolean isNew(Path folder) {
        return !KafkaNode.isFormatted(folder.resolve("1"));
    }

    public static String nameOf(int node) {
        return node == 1 ? "kafka" : "kafka-" + node;
    }

    private static Properties settings(Node node, List<Node> nodes, Path folder) {
        var settings = new Properties();
        SETTINGS.forEach(settings::setProperty);
        settings.setProperty("node.id", String.valueOf(node.id()));
        settings.setProperty(
                "log.dirs", folder.resolve(String.valueOf(node.id())).toString());
        settings.setProperty("listeners", "PLAINTEXT://" + node.broker() + ",CONTROLLER://" + node.controller());
        settings.setProperty(
                "controller.quorum.voters",
                nodes.stream().map(each -> each.id() + "@" + each.controller()).collect(Collectors.joining(",")));
        settings.setProperty("offsets.topic.replication.factor", String.valueOf(nodes.size()));
        settings.setProperty("min.insync.replicas", String.valueOf(nodes.size() / 2 + 1));
        return settings;
    }

    private static String freeAddress() {
        return Ports.LOOPBACK + ":" + Ports.free();
    }
}
