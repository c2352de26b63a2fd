package org.gradewatch.cli.stack.kafka;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** The main class of a Kafka process. Its one argument is the node's properties file. */
final class KafkaNode {
    private static final String CLUSTER_ID = "Z3JhZGV3YXRjaC1rYWZrYQ";

    private KafkaNode() {}

    public static void main(String[] args) throws Exception {
        // Named, since a service's tests have another provider on the class path.
        System.setProperty("slf4j.provider", "org.slf4j.simple.SimpleServiceProvider");
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace(System.err);
            Runtime.getRuntime().halt(1);
        });
        var settings = new Properties();
        try (Reader in = Files.newBufferedReader(Path.of(args[0]))) {
            settings.load(in);
        }
        formatIfNew(settings);
        var server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown, "stop-kafka"));
        server.startup();
        server.awaitShutdown();
    }

    static boolean isFormatted(Path folder) {
        return Files.exists(folder.resolve("meta.properties"));
    }

    private static void formatIfNew(Properties settings) throws Exception {
        String folder = settings.getProperty("log.dirs");
        if (!isFormatted(Path.of(folder))) {
            new Formatter()
                    .setPrintStream(System.out)
                    .setNodeId(Integer.parseInt(settings.getProperty("node.id")))
                    .setClusterId(CLUSTER_ID)
                    .setDirectories(List.of(folder))
                    .setMetadataLogDirectory(folder)
                    .setControllerListenerName("CONTROLLER")
                    .run();
        }
    }
}
