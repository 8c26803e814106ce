package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The peak tables that a command reads. */
final class PeakInput {
    @Mixin
    final TextOptions text = new TextOptions();

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Peak tables, or folders of them.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--columns-per-sample",
            paramLabel = "N",
            order = 80,
            description = "The width of a sample's block in a wide table. Default: as the header shows, else 3.")
    private @Nullable Integer columnsPerSample;

    @Option(
            names = "--sample-column",
            paramLabel = "NAME",
            order = 81,
            description =
                    "The column of sample names, or 'none' for one sample. Default: by the headers and the values.")
    private String sample = "";

    @Option(
            names = "--time-column",
            paramLabel = "NAME",
            order = 82,
            description = "The column of retention times, if its header is unusual.")
    private String time = "";

    @Option(names = "--area-column", paramLabel = "NAME", order = 83, description = "Likewise, the areas.")
    private String area = "";

    @Option(
            names = "--sample-columns",
            paramLabel = "FIRST..LAST",
            order = 83,
            description =
                    "For an aligned table with a row per feature: the columns of the samples' areas. A header or a range; repeat for several.")
    private List<String> sampleColumns = new ArrayList<>();

    @Option(
            names = "--time-unit",
            paramLabel = "minutes|seconds",
            order = 84,
            description = "The unit of the times. Default: as the file states, else minutes.")
    private ReadOptions.TimeUnit unit = ReadOptions.DEFAULT.timeUnit();

    @Option(
            names = "--detector",
            paramLabel = "NAME|N",
            order = 85,
            description = "Which detector to read, by part of its name or its number. Default: the first with peaks.")
    private String detector = "";

    @Option(
            names = "--sheet",
            paramLabel = "NAME|N",
            order = 86,
            description = "The one sheet of a workbook to read. Default: all with peaks.")
    private String sheet = "";

    @Option(
            names = "--skip-broken",
            order = 87,
            description = "Warn of a file that cannot be read, instead of failing.")
    private boolean skipBroken;

    private String nameColumn = "";

    /** For the commands that use compound names. */
    void takeNames(NameColumn names) {
        nameColumn = names.header();
    }

    ReadOptions options() {
        int columns = columnsPerSample == null
                ? 0
                : (int) BadSettingException.requireAtLeast("The number of columns per sample", columnsPerSample, 1);
        return text.options()
                .withLayout(ReadOptions.Layout.DETECT, columns)
                .withColumns(sample, time, area)
                .withTimeUnit(unit)
                .withDetector(detector)
                .withSheet(sheet)
                .withNameColumn(nameColumn)
                .withSampleColumns(sampleColumns)
                .withBrokenSkipped(skipBroken);
    }

    PeakTable read(Job job) {
        return PeakFiles.read(inputs, options(), job.progress("reading"), job::summarise);
    }
}
