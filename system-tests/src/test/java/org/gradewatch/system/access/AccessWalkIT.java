package org.gradewatch.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.system.harness.WatchedSeries;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.Roles;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.keys.HmacKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@SystemTest
@ResourceLock("the first admin's link")
class AccessWalkIT {
    private static final Map<Route, String> PAGES = CompiledPages.find();

    private final RunningSystem system = RunningSystem.shared();
    private final long absent = ThreadLocalRandom.current().nextLong(1_000_000_000, Integer.MAX_VALUE);
    private final List<String> breaches = new ArrayList<>();
    private final AccessTable table = AccessTable.read();

    AccessWalkIT() throws IOException {}

    @Test
    void theTableKnowsEveryRouteAndPageAndNothingElse() {
        Set<Route> served = new HashSet<>(PAGES.keySet());
        served.addAll(Route.describedBy(system.anonymous()));
        assertThat(table.leastRoles().keySet()).as(AccessTable.FILE).containsExactlyInAnyOrderElementsOf(served);
    }

    /** Reporting's port is the front door, and its document covers every service. */
    @ParameterizedTest
    @EnumSource(StackService.class)
    void everyRouteAdmitsItsRolesAndNobodyElse(StackService service) throws Exception {
        Api door = new Api(system.urlOf(service)).outsideApi().header("Content-Type", "application/json");
        Map<String, Api> strangers = strangers(door);
        Map<String, Api> members = members(door);
        List<Route> routes = Route.describedBy(door);
        assertThat(routes)
                .hasSizeGreaterThan(8)
                .allMatch(route -> route.template().startsWith("/api/v1/"));

        for (Route route : routes) {
            Function<Api, Answer> call = api -> send(api, route, service, "[]");
            if (!table.isOpen(route)) {
                strangers.forEach((who, api) -> expect(who, call.apply(api), answer -> answer.status() == 401));
            }
            expectRoles(route, members, call);
        }
        assertThat(breaches).isEmpty();
    }

    @Test
    void everyPageAdmitsItsRolesAndSendsAStrangerToSignIn() {
        Api door = system.anonymous().outsideApi().header("Sec-Fetch-Site", "same-origin");
        Map<String, Api> members = members(door);

        PAGES.forEach((page, type) -> {
            boolean files = type.startsWith("multipart/");
            Function<Api, Answer> call = api -> send(
                    api.header("Content-Type", files ? type + "; boundary=b" : type),
                    page,
                    StackService.REPORTING,
                    files ? "--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n--b--\r\n" : "a=1");
            expect(
                    "no token",
                    call.apply(door),
                    answer -> table.isOpen(page)
                            ? isAdmitted(answer)
                            : answer.header("Location").startsWith("/sign-in"));
            expectRoles(page, members, call);
        });
        assertThat(breaches).isEmpty();
    }

    @Test
    void theFrontDoorDescribesEveryRouteOfEveryService() {
        Set<Route> behind = new HashSet<>();
        system.instances().values().forEach(url -> behind.addAll(Route.describedBy(new Api(url))));
        assertThat(Route.describedBy(system.anonymous())).containsExactlyInAnyOrderElementsOf(behind);
    }

    @Test
    void aRigSendsOnlyWhereItsTokenSays() {
        String own = "rig-" + absent;
        var grant = new Grant(
                "rig", Roles.RIG, List.of(own), List.of(), Instant.now().plusSeconds(3600));
        for (StackService service : List.of(StackService.REPORTING, StackService.INGEST)) {
            Api rig = system.withToken(system.token(grant)).at(system.urlOf(service));
            rig.post("/samples/" + own + "/specimens", WatchedSeries.strong(1)).expect(200);
            rig.post("/samples/" + own + "2/specimens", WatchedSeries.strong(1)).expect(403);
            rig.post("/series/" + own + "/specimens", WatchedSeries.strong(1)).expect(403);
        }
        system.agency().get("/samples/" + own + "2").expect(404);
    }

    private Map<String, Api> strangers(Api door) throws Exception {
        var otherKey = RsaJwkGenerator.generateJwk(2048).getPrivateKey();
        var publicKeyAsSecret = new HmacKey(Files.readAllBytes(system.folder().publicKey()));
        var expired = new Grant(
                "admin", Roles.ADMIN, List.of(), List.of(), Instant.now().minusSeconds(60));
        return Map.of(
                "no token", door,
                "an expired token", door.withToken(system.token(expired)),
                "a token signed with another key",
                        door.withToken(Tokens.sign(Tokens.claims(Roles.ADMIN), "RS256", otherKey, null)),
                "a token signed with the public key",
                        door.withToken(Tokens.sign(Tokens.claims(Roles.ADMIN), "HS256", publicKeyAsSecret, null)),
                "an unsigned token", door.withToken(Tokens.sign(Tokens.claims(Roles.ADMIN), "none", null, null)));
    }

    private Map<String, Api> members(Api door) {
        Map<String, Api> members = new LinkedHashMap<>();
        List<String> names = List.of(String.valueOf(absent));
        Instant expiry = Instant.now().plusSeconds(3600);
        for (String role : Roles.ALL) {
            var grant = new Grant("walker-" + role, List.of(role), names, names, names, expiry);
            members.put(role, door.withToken(system.token(grant)));
        }
        return members;
    }

    private Answer send(Api api, Route route, StackService service, String body) {
        return api.send(
                route.method(),
                route.path(service.id(), absent),
                (route.hasBody() ? body : "").getBytes(StandardCharsets.UTF_8));
    }

    private void expectRoles(Route route, Map<String, Api> members, Function<Api, Answer> call) {
        members.forEach((role, api) -> expect(
                role,
                call.apply(api),
                answer -> table.admits(route, role) ? isAdmitted(answer) : answer.status() == 403));
    }

    /** What is named does not exist and the body is of no use, so most answers are 404 or 422. */
    private static boolean isAdmitted(Answer answer) {
        if (answer.status() == 503) {
            // The provider is up only while KeycloakIT runs.
            return answer.text().contains("Single sign-on is not answering");
        }
        return !Set.of(401, 403, 405, 415).contains(answer.status()) && answer.status() < 500;
    }

    private void expect(String who, Answer answer, Predicate<Answer> proper) {
        if (!proper.test(answer)) {
            breaches.add(
                    "With " + who + ", " + answer.toString().lines().findFirst().orElseThrow());
        }
    }
}
