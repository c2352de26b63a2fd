package org.gradewatch.system.harness;

import org.gradewatch.cli.stack.StackSettings;
import org.gradewatch.cli.stack.postgres.Login;
import org.gradewatch.harness.Unique;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** Kafka and PostgreSQL in Docker, in place of the embedded ones. Testcontainers removes them when the JVM ends. */
final class Containers {
    private Containers() {}

    static boolean areAskedFor() {
        return Boolean.getBoolean("gradewatch.containers");
    }

    static Login startFor(StackSettings settings) {
        var kafka = new KafkaContainer("apache/kafka:4.1.2").withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false");
        var postgres = new PostgreSQLContainer("postgres:17")
                .withPassword(Unique.name("password"))
                .withCommand("postgres", "-c", "fsync=on", "-c", "max_connections=200");
        kafka.start();
        postgres.start();
        var login = new Login(postgres.getJdbcUrl(), postgres.getUsername(), postgres.getPassword());
        settings.existingKafka(kafka.getBootstrapServers()).existingPostgres(login);
        return login;
    }
}
