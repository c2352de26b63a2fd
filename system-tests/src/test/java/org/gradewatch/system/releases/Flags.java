package org.gradewatch.system.releases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gradewatch.cli.Gradewatch;
import org.gradewatch.events.Json;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

/** Each command's flags and arguments, as a schema. */
final class Flags {
    private static final Map<Class<?>, String> NUMBERS = Map.of(
            int.class, "integer",
            Integer.class, "integer",
            long.class, "integer",
            Long.class, "integer",
            double.class, "number",
            Double.class, "number");

    private Flags() {}

    static List<String> breaks(JsonNode released, JsonNode today) {
        return Contract.breaks(Contract.taking(released), Contract.taking(today));
    }

    static ObjectNode ofGradewatch() throws ReflectiveOperationException {
        Field commands = Gradewatch.class.getDeclaredField("COMMANDS");
        commands.setAccessible(true);
        var root = new CommandLine(Gradewatch.class);
        ((List<?>) commands.get(null)).forEach(root::addSubcommand);
        return of(root.getCommandName(), root);
    }

    /** By the words that call the command, and likewise for those below it. */
    static ObjectNode of(String name, CommandLine command) {
        ObjectNode flags = Contract.noParts();
        for (var option : command.getCommandSpec().options()) {
            for (String spelling : option.names()) {
                // Only one spelling of a flag can be required, or else a new short form would count as a break.
                boolean required = option.required() && spelling.equals(option.longestName());
                Contract.addPart(flags, spelling, schemaOf(option), required);
            }
        }
        for (var argument : command.getCommandSpec().positionalParameters()) {
            Contract.addPart(
                    flags,
                    "argument " + (argument.index().min() + 1),
                    schemaOf(argument),
                    argument.arity().min() > 0);
        }
        ObjectNode commands = Json.MAPPER.createObjectNode().set(name, flags);
        command.getSubcommands().forEach((word, below) -> commands.setAll(of(name + " " + word, below)));
        return commands;
    }

    private static ObjectNode schemaOf(ArgSpec flag) {
        // Of NAME=VALUE pairs, the names are the choices.
        Class<?> type = flag.auxiliaryTypes()[0];
        ObjectNode schema = Json.MAPPER
                .createObjectNode()
                .put("type", flag.arity().max() == 0 ? "boolean" : NUMBERS.getOrDefault(type, "string"));
        if (type.isEnum()) {
            for (Object choice : type.getEnumConstants()) {
                schema.withArrayProperty("enum").add(((Enum<?>) choice).name().toLowerCase(Locale.ROOT));
            }
        }
        Object initial = flag.required() ? null : flag.initialValue();
        if (initial instanceof Number || initial instanceof Enum || initial instanceof String) {
            schema.put("default", initial.toString());
        }
        if (flag.isMultiValue()) {
            schema.put("x-repeatable", true);
        }
        if (!flag.splitRegex().isEmpty()) {
            schema.put("x-split", flag.splitRegex());
        }
        return schema;
    }
}
