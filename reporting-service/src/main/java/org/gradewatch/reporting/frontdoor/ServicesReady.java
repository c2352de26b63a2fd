package org.gradewatch.reporting.frontdoor;

import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** The front door is ready when the three services behind it are. */
@Readiness
@Singleton
class ServicesReady implements AsyncHealthCheck {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final ServiceAddresses addresses;
    private final ServiceProbe probe;

    ServicesReady(ServiceAddresses addresses, ServiceProbe probe) {
        this.addresses = addresses;
        this.probe = probe;
    }

    @Override
    public Uni<HealthCheckResponse> call() {
        List<Future<Boolean>> answers =
                Arrays.stream(RoutedService.values()).map(this::isReady).toList();
        return Uni.createFrom()
                .completionStage(
                        Future.all(answers).map(done -> summary(answers)).toCompletionStage());
    }

    private Future<Boolean> isReady(RoutedService service) {
        return probe.get(addresses.of(service).resolve("/q/health/ready"), PATIENCE)
                .map(true)
                .otherwise(false);
    }

    private static HealthCheckResponse summary(List<Future<Boolean>> answers) {
        var summary =
                HealthCheckResponse.named("services").status(answers.stream().allMatch(Future::result));
        for (RoutedService service : RoutedService.values()) {
            summary.withData(service.key(), answers.get(service.ordinal()).result() ? "UP" : "DOWN");
        }
        return summary.build();
    }
}
