package org.gradewatch.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.gradewatch.cli.compare.CompareCommand;
import org.gradewatch.cli.compare.PlanCommand;
import org.gradewatch.cli.curve.CurveCommand;
import org.gradewatch.cli.demo.DemoCommand;
import org.gradewatch.cli.derive.DeriveCommand;
import org.gradewatch.cli.derive.SummaryCommand;
import org.gradewatch.cli.draw.DrawCommand;
import org.gradewatch.cli.files.ImportCommand;
import org.gradewatch.cli.grading.StrengthRatioCommand;
import org.gradewatch.cli.grading.StressGradeCommand;
import org.gradewatch.cli.operations.BackupCommand;
import org.gradewatch.cli.operations.ReplayCommand;
import org.gradewatch.cli.operations.RestoreCommand;
import org.gradewatch.cli.operations.TokenCommand;
import org.gradewatch.cli.people.UserCommand;
import org.gradewatch.cli.qualify.QualifyCommand;
import org.gradewatch.cli.simulate.ErrorRatesCommand;
import org.gradewatch.cli.simulate.SimulateCommand;
import org.gradewatch.cli.stack.UpCommand;
import org.gradewatch.cli.verify.VerifyCommand;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.working.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The {@code gradewatch} command. It exits with 0 for any computed answer, 2 for bad input and 1 otherwise. */
@Command(
        name = "gradewatch",
        description = "Derives lumber design values from test results and watches for weakening wood.",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        usageHelpAutoWidth = true,
        scope = ScopeType.INHERIT)
public final class Gradewatch {
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            UpCommand.class,
            ImportCommand.class,
            SummaryCommand.class,
            CurveCommand.class,
            DeriveCommand.class,
            CompareCommand.class,
            PlanCommand.class,
            DrawCommand.class,
            StrengthRatioCommand.class,
            StressGradeCommand.class,
            QualifyCommand.class,
            SimulateCommand.class,
            ErrorRatesCommand.class,
            UserCommand.class,
            TokenCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ReplayCommand.class,
            VerifyCommand.class);

    private Gradewatch() {}

    public static void main(String[] args) {
        var out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        var err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        try {
            System.exit(run(out, err, args));
        } catch (OutOfMemoryError e) {
            long moreMb = 2 * (Runtime.getRuntime().maxMemory() >> 20);
            err.println("Out of memory. Run the command again with GRADEWATCH_JAVA_OPTS=-Xmx" + moreMb + "m or more.");
            System.exit(ExitCode.SOFTWARE);
        }
    }

    public static int run(PrintWriter out, PrintWriter err, String... args) {
        var commandLine = new CommandLine(new Gradewatch());
        commandsFor(args).forEach(commandLine::addSubcommand);
        commandLine
                .getCommandSpec()
                .version("Gradewatch " + Gradewatch.class.getPackage().getImplementationVersion());
        return commandLine
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Grade.class, converter(Grade::parse))
                .registerConverter(NominalSize.class, converter(NominalSize::parse))
                .setParameterExceptionHandler((problem, given) -> explainUsage(problem, err))
                .setExecutionExceptionHandler((problem, command, parsed) -> explainFailure(problem, err))
                .execute(args);
    }

    /** Setting up every command would add a noticeable delay to each run, so only the named one is. */
    private static List<Class<?>> commandsFor(String... args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private static <T> ITypeConverter<T> converter(Function<String, T> parse) {
        return text -> {
            try {
                return parse.apply(text);
            } catch (InvalidInputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }

    private static int explainUsage(ParameterException problem, PrintWriter err) {
        CommandLine command = problem.getCommandLine();
        err.println(problem.getMessage());
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        }
        return ExitCode.USAGE;
    }

    private static int explainFailure(Exception problem, PrintWriter err) throws Exception {
        if (problem instanceof InvalidInputException bad) {
            err.println(bad.field() + ": " + bad.getMessage());
            return ExitCode.USAGE;
        }
        if (problem instanceof CommandFailure) {
            err.println(problem.getMessage());
            return ExitCode.SOFTWARE;
        }
        throw problem;
    }
}
