package org.gradewatch.system.releases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

class FlagsTest {
    private enum One {
        PSI
    }

    private enum Two {
        PSI,
        MPA
    }

    private static JsonNode command(String name, ArgSpec... flags) {
        CommandSpec command = CommandSpec.create();
        Stream.of(flags).forEach(command::add);
        return Flags.of("tool", new CommandLine(CommandSpec.create().addSubcommand(name, command)));
    }

    private static OptionSpec.Builder flag(Class<?> type) {
        return OptionSpec.builder("--flag").type(type);
    }

    private static OptionSpec.Builder list() {
        return flag(List.class).auxiliaryTypes(String.class);
    }

    private static ArgSpec argument(String arity) {
        return PositionalParamSpec.builder().index("0").arity(arity).build();
    }

    private static List<String> breaks(OptionSpec.Builder then, OptionSpec.Builder now) {
        return Flags.breaks(command("run", then.build()), command("run", now.build()));
    }

    private static void assertBreaks(OptionSpec.Builder then, OptionSpec.Builder now, String expected) {
        assertThat(breaks(then, now)).containsExactly("tool run takes > --flag: " + expected);
    }

    @Test
    void aRenamedCommandOrFlagIsABreak() {
        assertThat(Flags.breaks(command("run"), command("go"))).containsExactly("tool run: is gone");
        assertBreaks(flag(int.class), flag(int.class).names("--other"), "is gone");
    }

    @Test
    void aFlagThatTakesLessIsABreak() {
        assertBreaks(flag(double.class), flag(int.class), "was number and is integer");
        assertBreaks(flag(boolean.class), flag(String.class), "was boolean and is string");
        assertBreaks(flag(Two.class), flag(One.class), "lost the value mpa");
        assertBreaks(list(), flag(String.class), "x-repeatable was true and is unset");
        assertBreaks(list().splitRegex(","), list(), "x-split was \",\" and is unset");
    }

    @Test
    void anotherDefaultIsABreak() {
        assertBreaks(
                flag(int.class).initialValue(1), flag(int.class).initialValue(2), "default was \"1\" and is \"2\"");
    }

    @Test
    void aNewlyRequiredFlagOrArgumentIsABreak() {
        assertBreaks(flag(int.class), flag(int.class).required(true), "is newly required");
        assertThat(Flags.breaks(command("run"), command("run", argument("1"))))
                .containsExactly("tool run takes > argument 1: is newly required");
    }

    @Test
    void additionsPass() {
        assertThat(Flags.breaks(command("run"), command("run", flag(int.class).build(), argument("0..1"))))
                .isEmpty();
        assertThat(breaks(flag(One.class), flag(Two.class))).isEmpty();
        assertThat(breaks(flag(int.class), flag(double.class))).isEmpty();
        assertThat(breaks(flag(String.class), list())).isEmpty();
        assertThat(breaks(
                        flag(int.class).required(true),
                        flag(int.class).names("-f", "--flag").required(true)))
                .isEmpty();
    }
}
