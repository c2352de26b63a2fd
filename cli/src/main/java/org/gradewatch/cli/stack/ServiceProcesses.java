package org.gradewatch.cli.stack;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.cli.stack.postgres.Databases;
import org.gradewatch.cli.stack.postgres.Login;
import org.gradewatch.cli.stack.processes.ChildProgram;
import org.gradewatch.cli.stack.processes.Jvm;
import org.gradewatch.cli.stack.processes.Supervisor;
import org.gradewatch.standards.working.InvalidInputException;

/** The command line and environment of each service process. */
final class ServiceProcesses {
    private final StackSettings settings;
    private final Map<StackService, Path> jars = new EnumMap<>(StackService.class);
    private final Map<String, URI> instances = new LinkedHashMap<>();

    /** Fails on a missing jar or a taken port, before anything has been started. */
    ServiceProcesses(StackSettings settings) {
        this.settings = settings;
        String frontHost = reachable(settings.host);
        int frontPort = settings.port == 0 ? Ports.free() : Ports.claim(settings.host, settings.port);
        for (StackService service : StackService.values()) {
            jars.put(service, service.jar(settings.home));
            for (int replica = 1; replica <= settings.replicas; replica++) {
                instances.put(
                        service.instance(replica),
                        isFrontDoor(service, replica) ? url(frontHost, frontPort) : url(Ports.LOOPBACK, Ports.free()));
            }
        }
    }

    Addresses start(Supervisor supervisor, String kafka, Databases databases) {
        for (StackService service : StackService.values()) {
            for (int replica = 1; replica <= settings.replicas; replica++) {
                String name = service.instance(replica);
                Map<String, String> environment = environment(service, replica, kafka, databases.loginOf(service));
                List<String> command = Jvm.forJar(Objects.requireNonNull(jars.get(service)), settings.quickStart);
                supervisor.start(new ChildProgram(name, command, environment, Health.of(urlOf(name))));
            }
        }
        return new Addresses(urlOf(StackService.REPORTING.id()), kafka, databases.server(), instances);
    }

    private Map<String, String> environment(StackService service, int replica, String kafka, Login database) {
        Map<String, String> environment = new HashMap<>();
        environment.put("GRADEWATCH_DB_URL", database.url());
        environment.put("GRADEWATCH_DB_USER", database.user());
        environment.put("GRADEWATCH_DB_PASSWORD", database.password());
        environment.put("GRADEWATCH_KAFKA", kafka);
        environment.put("GRADEWATCH_INSTANCE", service.instance(replica));
        environment.put("GRADEWATCH_HOST", isFrontDoor(service, replica) ? settings.host : Ports.LOOPBACK);
        environment.put(
                "GRADEWATCH_PORT",
                String.valueOf(urlOf(service.instance(replica)).getPort()));
        environment.put("GRADEWATCH_PUBLIC_KEY", inherited("GRADEWATCH_PUBLIC_KEY", settings.folder.publicKey()));
        environment.put("GRADEWATCH_OWN_PUBLIC_KEY", settings.folder.publicKey().toString());
        if (settings.kafka == null) {
            environment.put("GRADEWATCH_TOPIC_REPLICAS", String.valueOf(settings.brokers));
        }
        if (service == StackService.REPORTING) {
            addFrontDoorSettings(environment);
        }
        environment.putAll(settings.environment);
        return environment;
    }

    private void addFrontDoorSettings(Map<String, String> environment) {
        for (StackService behind : List.of(StackService.INGEST, StackService.DERIVATION, StackService.MONITORING)) {
            environment.put(
                    "GRADEWATCH_" + behind.name() + "_URL", urlOf(behind.id()).toString());
        }
        environment.put("GRADEWATCH_PRIVATE_KEY", settings.folder.privateKey().toString());
        environment.put(
                "GRADEWATCH_PUBLIC_URL",
                settings.publicUrl != null
                        ? settings.publicUrl.toString()
                        : inherited("GRADEWATCH_PUBLIC_URL", urlOf(StackService.REPORTING.id())));
        if (!settings.webhookHosts.isEmpty()) {
            environment.put("GRADEWATCH_WEBHOOK_ALLOWED_HOSTS", String.join(",", settings.webhookHosts));
        }
    }

    private URI urlOf(String instance) {
        return Objects.requireNonNull(instances.get(instance));
    }

    private static boolean isFrontDoor(StackService service, int replica) {
        return service == StackService.REPORTING && replica == 1;
    }

    private static String inherited(String variable, Object otherwise) {
        return System.getenv().getOrDefault(variable, otherwise.toString());
    }

    private static String reachable(String host) {
        try {
            return InetAddress.getByName(host).isAnyLocalAddress() ? Ports.LOOPBACK : host;
        } catch (UnknownHostException e) {
            throw new InvalidInputException("--host", "\"" + host + "\" is not a known host name or address");
        }
    }

    private static URI url(String host, int port) {
        try {
            return new URI("http", null, host, port, null, null, null);
        } catch (URISyntaxException e) {
            throw new InvalidInputException("--host", "\"" + host + "\" cannot be part of a URL");
        }
    }
}
