package org.gcaligner.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.io.internal.steps.Messages;
import org.gcaligner.io.internal.steps.MethodsText;
import org.gcaligner.io.report.Reports;
import org.gcaligner.io.table.OutputFiles;
import org.gcaligner.io.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share: nothing is written until every result is ready. */
abstract class Job implements Runnable {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 0,
            description = "Write the result to a .tsv, .csv or .xlsx file instead of standard output.")
    private @Nullable Path output;

    @Option(
            names = {"-q", "--quiet"},
            order = 99,
            description = "Do not say what was read. Warnings are still given.")
    private boolean quiet;

    @Option(
            names = "--methods",
            paramLabel = "FILE",
            order = 98,
            description =
                    "Keep what this step did in a text file, for a methods section. A step that runs again replaces its paragraph.")
    private @Nullable Path methodsFile;

    @Spec
    private @Nullable CommandSpec spec;

    /** Printed when the job ends. */
    final List<String> warnings = new ArrayList<>();

    /** This step's paragraphs for a methods section. */
    final List<String> methods = new ArrayList<>();

    private final Map<Path, Supplier<String>> pages = new LinkedHashMap<>();
    private final OutputFiles files = new OutputFiles();
    private final List<Path> outputs = new ArrayList<>();
    private final List<String> summaries = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Terminal terminal =
            new Terminal(OutputStream.nullOutputStream(), new PrintWriter(Writer.nullWriter()), false);
    private OutputFiles.Content printed = out -> {};

    abstract void work();

    Job using(Terminal other) {
        terminal = other;
        return this;
    }

    @Override
    public final void run() {
        // An interrupt runs no finally block, and would leave the files that are half written.
        Thread onInterrupt = new Thread(files::close);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try (files) {
            work();
            prepareMethodsAndPages();
            warnings.addAll(files.commit(inputs()));
        } finally {
            removeHook(onInterrupt);
            terminal.clearProgress();
        }
        if (!quiet) {
            summaries.forEach(terminal.err()::println);
        }
        warnings.stream().distinct().forEach(warning -> terminal.err().println("warning: " + Flags.in(warning)));
        notes.forEach(terminal.err()::println);
        try {
            printed.writeTo(terminal.out());
            terminal.out().flush();
        } catch (IOException | UncheckedIOException e) {
            // A reader such as head may stop early; that is no fault.
            if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
                throw new BadInputException(
                        "Standard output cannot be written (" + e.getMessage() + "). Check where it leads.", e);
            }
        }
    }

    private void prepareMethodsAndPages() {
        warnOfIdle(!methods.isEmpty(), "on this command, which changes no result", "--methods");
        String all = MethodsText.joined(methodsFile == null ? "" : MethodsText.read(methodsFile), methods);
        text(methods.isEmpty() ? null : methodsFile, () -> all);
        pages.forEach((file, page) -> text(file, () -> Reports.withMethods(page.get(), all)));
    }

    /** A report, if the user asked for it. It is made last, and shows the methods. */
    void page(@Nullable Path file, Supplier<String> page) {
        if (file != null) {
            pages.put(file, page);
        }
    }

    private static void removeHook(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The interrupt has come, and the hook is running.
            Thread.currentThread().interrupt();
        }
    }

    /** Every path in the call, less one mention of each that is written to. */
    private List<Path> inputs() {
        List<Path> paths = Objects.requireNonNull(spec).args().stream()
                .map(argument -> argument.<@Nullable Object>getValue())
                .flatMap(value -> value instanceof Collection<?> many ? many.stream() : Stream.ofNullable(value))
                .filter(Path.class::isInstance)
                .map(Path.class::cast)
                .collect(Collectors.toCollection(ArrayList::new));
        outputs.forEach(paths::remove);
        return paths;
    }

    private void prepare(Path file, OutputFiles.Content content) {
        outputs.add(file);
        files.prepare(file, content);
    }

    Messages messages() {
        return new Messages(summaries, warnings, methods);
    }

    /** Whether the call holds an option. */
    boolean has(String option) {
        return Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option);
    }

    /** Warns of each of these options that the call holds, unless the condition for their use is met. */
    void warnOfIdle(boolean used, String condition, String... options) {
        for (String option : options) {
            if (!used && has(option)) {
                warnings.add(option + " has no effect " + condition + ".");
            }
        }
    }

    void summarise(String line) {
        summaries.add(line);
    }

    Progress progress(String task) {
        return terminal.progress(task);
    }

    void note(String line) {
        notes.add(line);
    }

    void result(Table table) {
        result(output == null ? OutputFiles.tsv(table) : OutputFiles.formatFor(output, table));
    }

    void result(OutputFiles.Content content) {
        if (output == null) {
            printed = content;
        } else {
            prepare(output, content);
        }
    }

    /** A further table, if the user asked for it. */
    void extra(@Nullable Path file, Supplier<Table> table) {
        if (file != null) {
            prepare(file, OutputFiles.formatFor(file, table.get()));
        }
    }

    /** A folder of results. */
    void folder(Path folder, Map<String, OutputFiles.Content> contents) {
        outputs.add(folder);
        files.prepare(folder, contents);
    }

    /** A text, if the user asked for it. */
    void text(@Nullable Path file, Supplier<String> text) {
        if (file != null) {
            prepare(file, OutputFiles.text(text.get()));
        }
    }
}
