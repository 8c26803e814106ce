package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.edit.AlignmentEditor;
import org.gcaligner.core.edit.Correction;
import org.gcaligner.io.Corrections;
import org.gcaligner.io.internal.steps.Methods;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Applies a table of corrections to aligned peaks.")
final class EditCommand extends Job {
    @Mixin
    private final AlignedInput input = new AlignedInput();

    @Mixin
    private final AlignmentOutput output = new AlignmentOutput();

    @Option(
            names = "--corrections",
            required = true,
            paramLabel = "FILE",
            order = 1,
            description = "Rows of action, sample, rt, to_sample, to_rt and name, as the report saves them.")
    private @Nullable Path corrections;

    @Option(names = "--layout", paramLabel = "long|matrix|wide", order = 2, description = "Default: long.")
    private AlignmentOutput.Layout layout = AlignmentOutput.Layout.LONG;

    @Option(
            names = "--skip-stale",
            order = 3,
            description = "Skip and list the corrections that no longer fit, instead of failing.")
    private boolean skipStale;

    @Mixin
    private final ReportExtras extras = new ReportExtras();

    @Override
    void work() {
        Alignment read = input.read(this);
        List<Correction> all =
                Corrections.read(input.text.grid(Objects.requireNonNull(corrections), this), input.text.options());
        Alignment edited = skipStale ? AlignmentEditor.applySkippingStale(read, all) : AlignmentEditor.apply(read, all);
        methods.add(Methods.corrections(all.size(), edited));
        extras.addedTo(output.after(all), edited, input.text, this).write(edited, layout, input.text, this);
    }
}
