package org.gradewatch.system.harness;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.gradewatch.cli.stack.DataFolder;
import org.gradewatch.cli.stack.Folders;
import org.gradewatch.cli.stack.Health;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.cli.stack.processes.ChildProgram;
import org.gradewatch.cli.stack.processes.Jvm;
import org.gradewatch.cli.stack.processes.Supervisor;
import org.gradewatch.harness.Checkout;

/** Processes started one by one, with settings that {@code gradewatch up} had no part in. */
public record LoneServices(DataFolder folder, Supervisor supervisor) implements AutoCloseable {

    public static LoneServices in(Path path) throws IOException {
        var folder = new DataFolder(path);
        Folders.createPrivate(folder.root());
        LogsOnFailure.watch(folder.logs());
        return new LoneServices(
                folder,
                new Supervisor(Folders.createPrivate(folder.run()), Folders.createPrivate(folder.logs()), line -> {}));
    }

    public URI start(StackService service, Map<String, String> environment) {
        URI url = URI.create("http://127.0.0.1:" + environment.get("GRADEWATCH_PORT"));
        supervisor.start(new ChildProgram(
                service.id(), Jvm.forJar(service.jar(Checkout.root()), true), environment, Health.of(url)));
        return url;
    }

    @Override
    public void close() throws IOException {
        supervisor.close();
    }
}
