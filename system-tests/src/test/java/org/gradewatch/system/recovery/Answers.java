package org.gradewatch.system.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Api;

/** What an API answered at some paths, to be held against what it answers later. */
final class Answers {
    /** These follow the date, the port or the wording of the release, and not what is stored. */
    private static final Set<String> NOT_STORED =
            Set.of("url", "clock", "status", "next_step", "needs_attention", "summary");

    private Answers() {}

    static JsonNode record(Api api, List<String> paths) {
        ObjectNode answers = Json.MAPPER.createObjectNode();
        paths.forEach(path -> answers.set(path, api.get(path).expect(200).json()));
        return answers;
    }

    /** A later release may add keys, but every value that was there must still be. */
    static void assertStillGiven(Api api, JsonNode answers) {
        assertThat(answers).isNotEmpty();
        List<String> differences = new ArrayList<>();
        answers.properties()
                .forEach(answer -> compare(
                        answer.getKey() + " ",
                        answer.getValue(),
                        api.get(answer.getKey()).expect(200).json(),
                        differences));
        assertThat(differences).isEmpty();
    }

    private static void compare(String place, JsonNode then, JsonNode now, List<String> differences) {
        if (then.isObject() && now.isObject()) {
            then.properties().stream()
                    .filter(member -> !NOT_STORED.contains(member.getKey()))
                    .forEach(member -> compare(
                            place + "." + member.getKey(), member.getValue(), now.path(member.getKey()), differences));
        } else if (then.isArray() && now.isArray() && then.size() == now.size()) {
            for (int index = 0; index < then.size(); index++) {
                compare(place + "[" + index + "]", then.get(index), now.get(index), differences);
            }
        } else if (!then.equals(now)) {
            differences.add(place + " was " + then + " and is " + now);
        }
    }
}
