package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.edit.AlignmentEditor;
import org.gcaligner.io.Corrections;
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

    @Mixin
    private final ReportExtras extras = new ReportExtras();

    @Override
    void work() {
        Alignment edited = AlignmentEditor.apply(
                input.read(this),
                Corrections.read(input.text.grid(Objects.requireNonNull(corrections), this), input.text.options()));
        extras.addedTo(output, edited, input.text, this).write(edited, layout, this);
    }
}
