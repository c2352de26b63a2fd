package org.gradewatch.cli.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.client.ServerOptions;
import org.gradewatch.cli.output.Output;
import org.gradewatch.cli.output.Table;
import org.gradewatch.cli.stack.StackService;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "replay",
        description = "Has every service publish its stored events again. This changes no result and repeats no alert.")
public final class ReplayCommand implements Runnable {
    @Mixin
    private ServerOptions server;

    @Mixin
    private Output output;

    private record Replayed(StackService service, long queued) {}

    @Override
    public void run() {
        ApiClient api = server.client();
        List<Replayed> items = new ArrayList<>();
        var table = new Table("Events queued for publishing", "service", "queued");
        for (StackService service : StackService.values()) {
            long queued = service.replay(api);
            items.add(new Replayed(service, queued));
            table.row(service, queued);
        }
        output.print(Map.of("items", items), List.of(), List.of(table));
    }
}
