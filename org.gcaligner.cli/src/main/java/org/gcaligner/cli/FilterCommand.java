package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.filter.Blanks;
import org.gcaligner.core.filter.FeatureFilter;
import org.gcaligner.core.filter.FilterResult;
import org.gcaligner.core.filter.Occurrence;
import org.gcaligner.core.filter.SampleSelection;
import org.gcaligner.io.internal.steps.FilterStep;
import org.gcaligner.io.layout.FeatureLayouts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Drops samples, and removes features by time, blanks, amount and occurrence.")
final class FilterCommand extends Job {
    @Mixin
    private final AlignedInput input = new AlignedInput();

    @Mixin
    private final AlignmentOutput output = new AlignmentOutput();

    @Option(names = "--layout", paramLabel = "long|matrix|wide", order = 1, description = "Default: long.")
    private AlignmentOutput.Layout layout = AlignmentOutput.Layout.LONG;

    @Option(names = "--from", paramLabel = "MIN", order = 2, description = "Remove features before this time.")
    private double from = FeatureFilter.KEEP_ALL.from();

    @Option(names = "--to", paramLabel = "MIN", order = 3, description = "Remove features after this time.")
    private double to = FeatureFilter.KEEP_ALL.to();

    @Option(
            names = "--blank",
            paramLabel = "NAME",
            order = 4,
            description = "A blank's sample name, or its value in the blank column. Repeat for several.")
    private List<String> blanks = new ArrayList<>();

    @Option(
            names = "--blank-column",
            paramLabel = "COLUMN",
            order = 5,
            description = "Find the blanks in this column instead of by sample name.")
    private String blankColumn = "";

    @Option(
            names = "--blank-ratio",
            paramLabel = "R",
            order = 6,
            description =
                    "Keep a feature if the samples that hold it have R times the blanks' mean area. 5 suits most studies.")
    private @Nullable Double ratio;

    @Option(
            names = "--keep-feature",
            paramLabel = "FEATURE",
            order = 6,
            description =
                    "Protect a feature from every rule, such as an internal standard: its name or position. Repeat for several.")
    private List<String> keptFeatures = new ArrayList<>();

    @Option(
            names = "--drop-feature",
            paramLabel = "FEATURE",
            order = 1,
            description = "Drop features: a name, a position or a class. Repeat for several.")
    private List<String> droppedFeatures = new ArrayList<>();

    @Option(
            names = "--compounds",
            paramLabel = "FILE",
            order = 11,
            description = "A table with your own classes of compounds, for --drop-feature.")
    private @Nullable Path compounds;

    @Option(
            names = "--drop-sample",
            paramLabel = "WHICH",
            order = 1,
            description = "Drop samples: a name, COLUMN=VALUE, or a flag as in flag=few-peaks. Repeat for several.")
    private List<String> droppedSamples = new ArrayList<>();

    @Option(
            names = "--keep-sample",
            paramLabel = "WHICH",
            order = 1,
            description = "Likewise, keep only these samples, and the blanks.")
    private List<String> keptSamples = new ArrayList<>();

    @Option(
            names = "--blank-treatment",
            paramLabel = "remove|subtract",
            order = 6,
            description =
                    "Subtract takes the blanks' mean area off. Remove (default) without --blank-ratio removes all that any blank holds.")
    private Blanks.Treatment treatment = Blanks.NONE.treatment();

    @Option(
            names = "--min-percent",
            paramLabel = "P",
            order = 7,
            description = "Keep features above this percentage of at least one sample. GCALIGNER's paper uses 0.1.")
    private double leastPercent = FeatureFilter.KEEP_ALL.leastPercent();

    @Option(
            names = "--min-samples",
            paramLabel = "N",
            order = 8,
            description = "Keep features in at least so many samples; 2 removes singletons.")
    private int leastSamples = Occurrence.ANY.leastSamples();

    @Option(
            names = "--min-share",
            paramLabel = "F",
            order = 9,
            description = "Keep features in at least this share of the samples, from 0 to 1.")
    private double leastShare = Occurrence.ANY.leastShare();

    @Option(
            names = "--group",
            paramLabel = "COLUMN",
            order = 10,
            description = "Count samples within this column's groups; one group is enough.")
    private String group = "";

    @Option(
            names = "--metadata",
            paramLabel = "FILE",
            order = 11,
            description = "A table with a row per sample, for groups and blanks.")
    private @Nullable Path metadata;

    @Option(
            names = "--removed",
            paramLabel = "FILE",
            order = 12,
            description = "Also write each removed feature and why.")
    private @Nullable Path removed;

    @Override
    void work() {
        if (ratio != null && blanks.isEmpty()) {
            throw new BadSettingException("--blank-ratio needs --blank. Name the blanks, or leave it out.");
        }
        FeatureFilter filter = new FeatureFilter(
                from,
                to,
                new Blanks(
                        blanks,
                        blankColumn,
                        treatment,
                        ratio == null ? 0 : BadSettingException.requirePositive("The blank ratio", ratio)),
                leastPercent,
                new Occurrence(leastSamples, leastShare, group),
                keptFeatures,
                new SampleSelection(keptSamples, droppedSamples),
                droppedFeatures);
        warnOfIdle(!blanks.isEmpty(), "without --blank", "--blank-treatment");
        warnOfIdle(leastSamples > 1 || leastShare > 0, "without --min-samples or --min-share", "--group");
        Alignment alignment = input.read(this);
        FilterResult result = FilterStep.run(filter, alignment, input.tables(metadata, compounds, this), messages());
        output.write(result.alignment(), layout, input.text, this);
        result.account().forEach(this::note);
        extra(removed, () -> FeatureLayouts.removed(result.removed()));
        note("Removed " + result.removed().size() + " of "
                + Text.count(alignment.features().size(), "feature") + ".");
    }
}
