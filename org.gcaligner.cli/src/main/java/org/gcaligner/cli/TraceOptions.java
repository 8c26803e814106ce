package org.gcaligner.cli;

import org.gcaligner.io.ReadOptions;
import picocli.CommandLine.Option;

/** How raw runs are read. */
final class TraceOptions {
    @Option(
            names = "--detector",
            paramLabel = "NAME|N",
            order = 85,
            description = "Which detector to read, by part of its name or its number. Default: the first with peaks.")
    private String detector = "";

    @Option(
            names = "--time-unit",
            paramLabel = "minutes|seconds",
            order = 84,
            description = "The unit of a trace's times. Default: as the file states, else minutes.")
    private ReadOptions.TimeUnit unit = ReadOptions.DEFAULT.timeUnit();

    ReadOptions options(TextOptions text) {
        return text.options().withDetector(detector).withTimeUnit(unit);
    }
}
