package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gcaligner.core.fill.GapFiller;
import org.gcaligner.io.TraceFiles;
import org.gcaligner.io.layout.FillLayouts;
import org.gcaligner.io.report.TraceSketch;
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

    @Override
    void work() {
        GapFiller filler = new GapFiller(input.read(this));
        TraceFiles files = new TraceFiles(runs, traces.options(input.text));
        List<TraceSketch> sketches = files
                .map(
                        (trace, file) -> {
                            filler.take(trace, file);
                            return output.hasReport() ? List.of(TraceSketch.of(trace, file)) : List.<TraceSketch>of();
                        },
                        progress("filling"))
                .stream()
                .flatMap(List::stream)
                .toList();
        output.showing(sketches).write(filler.alignment(), layout, input.text, this);
        extra(limits, () -> FillLayouts.limits(filler.absences()));
        warnings.addAll(files.warnings());
        summarise(files.summary());
        summarise(filler.summary());
    }
}
