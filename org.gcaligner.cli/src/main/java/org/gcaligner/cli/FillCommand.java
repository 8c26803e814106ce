package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gcaligner.io.FilledRuns;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.layout.FillLayouts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Goes back to the raw runs wherever a sample lacks a feature.")
final class FillCommand extends Job {
    @Mixin
    private final AlignedInput input = new AlignedInput();

    @Mixin
    private final TraceOptions traces = new TraceOptions();

    @Mixin
    private final AlignmentOutput output = new AlignmentOutput();

    @Option(
            names = "--runs",
            required = true,
            arity = "1..*",
            paramLabel = "RUN",
            order = 1,
            description = "Every sample's raw run, or folders of them.")
    private List<Path> runs = new ArrayList<>();

    @Option(names = "--layout", paramLabel = "long|matrix|wide", order = 2, description = "Default: long.")
    private AlignmentOutput.Layout layout = AlignmentOutput.Layout.LONG;

    @Option(
            names = "--limits",
            paramLabel = "FILE",
            order = 3,
            description = "Also write the detection limit of each feature that stays absent from a sample.")
    private @Nullable Path limits;

    @Option(
            names = "--refit",
            order = 4,
            description =
                    "Fit all runs together, which also separates compounds that co-elute, and adds those that no run shows alone.")
    private boolean refit;

    @Override
    void work() {
        FilledRuns filled = FilledRuns.of(
                input.read(this), runs, traces.options(input.text), refit, output.hasReport(), progress("filling"));
        output.showing(filled.sketches()).write(filled.alignment(), layout, input.text, this);
        extra(limits, () -> FillLayouts.limits(filled.absences()));
        methods.add(Methods.filling(refit, filled.alignment()));
        filled.summaries().forEach(this::summarise);
    }
}
