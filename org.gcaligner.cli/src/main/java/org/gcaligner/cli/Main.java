package org.gcaligner.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.internal.columns.OwnFlags;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;

/** Parses the call, runs its command, and turns errors into messages and exit statuses. */
@Command(
        name = "gcaligner",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        usageHelpWidth = 110,
        sortOptions = false,
        description = "Aligns gas chromatography peak lists and raw runs.",
        footer = "%nExit status: 0, 1 for bad input, 2 for a wrong call.")
public final class Main {
    private static final int BAD_INPUT = 1;
    private static final int WRONG_CALL = 2;

    private Main() {}

    // Java 22 to 24 claim a console even without a terminal. They then merely show progress.
    @SuppressWarnings("SystemConsoleNull")
    public static void main(String[] args) {
        System.exit(run(
                new FileOutputStream(FileDescriptor.out),
                new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
                System.console() != null,
                args));
    }

    static int run(OutputStream out, PrintWriter err, boolean interactive, String... args) {
        CommandLine line = new CommandLine(new Main());
        Map<String, Supplier<Job>> commands = commands();
        // Describing all commands to the parser takes longer than a small alignment.
        boolean known = args.length > 0 && commands.containsKey(args[0]);
        commands.forEach((name, command) -> {
            if (!known || name.equals(args[0])) {
                line.addSubcommand(name, command.get().using(new Terminal(out, err, interactive)));
            }
        });
        line.registerConverter(Double.class, Main::number).registerConverter(double.class, Main::number);
        for (CommandLine command : line.getSubcommands().values()) {
            for (OptionSpec option : command.getCommandSpec().options()) {
                if (option.type().isEnum()) {
                    takeChoices(line, option.type());
                }
            }
        }
        line.setExpandAtFiles(false)
                .setOut(new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), true))
                .setErr(err);
        line.setParameterExceptionHandler((e, call) -> fail(
                err,
                e.getMessage() + System.lineSeparator() + "See '"
                        + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.",
                WRONG_CALL));
        line.setExecutionExceptionHandler((e, command, parsed) -> {
            if (e instanceof BadInputException) {
                return fail(
                        err, String.valueOf(e.getMessage()), e instanceof BadSettingException ? WRONG_CALL : BAD_INPUT);
            }
            throw e;
        });
        if (args.length == 0) {
            line.usage(err);
            return WRONG_CALL;
        }
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            return fail(
                    err,
                    "The input needs more memory than Java may use. Allow more, as with JAVA_OPTS=-Xmx8g.",
                    BAD_INPUT);
        }
    }

    static Map<String, Supplier<Job>> commands() {
        Map<String, Supplier<Job>> commands = new LinkedHashMap<>();
        commands.put("read", ReadCommand::new);
        commands.put("integrate", IntegrateCommand::new);
        commands.put("align", AlignCommand::new);
        commands.put("kovats", KovatsCommand::new);
        commands.put("ladder", LadderCommand::new);
        commands.put("edit", EditCommand::new);
        commands.put("fill", FillCommand::new);
        commands.put("filter", FilterCommand::new);
        commands.put("identify", IdentifyCommand::new);
        commands.put("quantify", QuantifyCommand::new);
        commands.put("matrix", MatrixCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("alphas", AlphasCommand::new);
        commands.put("warp", WarpCommand::new);
        commands.put("track", TrackCommand::new);
        return commands;
    }

    private static double number(String word) {
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            throw new CommandLine.TypeConversionException("'" + word + "' is not a number. Write it like 0.25.");
        }
    }

    private static <T> void takeChoices(CommandLine line, Class<T> type) {
        line.registerConverter(type, word -> choice(type.getEnumConstants(), word));
    }

    /** A choice of two words is typed with a hyphen or an underscore. */
    private static <T> T choice(T[] choices, String typed) {
        List<String> words = Arrays.stream(choices)
                .map(choice -> OwnFlags.word((Enum<?>) choice))
                .toList();
        String word = typed.toLowerCase(Locale.ROOT).replace('_', '-');
        int place = words.indexOf(word.equals("bray") ? "bray-curtis" : word);
        if (place < 0) {
            throw new CommandLine.TypeConversionException("expected one of " + words + " but was '" + typed + "'");
        }
        return choices[place];
    }

    private static int fail(PrintWriter err, String message, int status) {
        err.println("error: " + Flags.in(message));
        return status;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "gcaligner "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
