package org.gcaligner.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Times;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.Assembly;
import org.gcaligner.io.internal.peaks.FileTables;
import org.gcaligner.io.internal.peaks.Formats;
import org.gcaligner.io.internal.peaks.OwnResults;
import org.gcaligner.io.internal.peaks.Summary;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.tables.NamedColumns;
import org.gcaligner.io.internal.peaks.tables.SampleRows;
import org.gcaligner.io.internal.peaks.tables.WideTable;
import org.gcaligner.io.internal.peaks.vendors.ChemStationFolder;
import org.gcaligner.io.table.Grid;

/** Reads peak tables, whose format is recognised from their content. docs/formats.md lists the formats. */
public final class PeakFiles {
    /** A column for a caller's own row numbers. It is carried like any other, but no message names it. */
    public static final String ROW_COLUMN = Attribute.HIDDEN + "row";

    /** The columns that a long table's header names for each role; -1 for none. */
    public record Headed(int sample, int time, int area, boolean inMinutes) {}

    private PeakFiles() {}

    /** Reads a file, or everything in a folder and its subfolders. */
    public static PeakTable read(Path input) {
        return read(List.of(input), ReadOptions.DEFAULT, Progress.NONE);
    }

    public static PeakTable read(List<Path> inputs, ReadOptions options, Progress progress) {
        return read(inputs, options, progress, line -> {});
    }

    /** Tells the summary in a line what was read: files, formats, sheets, columns, unit and counts. */
    public static PeakTable read(List<Path> inputs, ReadOptions options, Progress progress, Consumer<String> summary) {
        List<String> warnings = new ArrayList<>();
        boolean alone = inputs.size() == 1 && !Files.isDirectory(inputs.get(0));
        List<FileTables> all = Inputs.readAll(
                inputs,
                "peak table",
                ChemStationFolder::isOne,
                options.skipBroken(),
                (file, own) -> {
                    Reading reading = new Reading(options, Inputs.stem(file), alone, own);
                    return new FileTables(
                            file,
                            Formats.read(file, reading),
                            reading.taken().stream().distinct().toList());
                },
                warnings,
                progress);
        List<FileTables> files = ofOneKind(OwnResults.without(all, new HashSet<>(inputs), warnings), inputs, warnings);
        List<PeakTable> tables = FileTables.tablesOf(files);
        List<String> empty = tables.stream()
                .flatMap(table -> table.samples().stream())
                .filter(sample -> sample.peaks().isEmpty())
                .map(Sample::name)
                .toList();
        if (!empty.isEmpty()) {
            warnings.add("No peaks in " + Text.count(empty.size(), "sample") + ": " + Text.some(empty) + ".");
        }
        PeakTable table = Assembly.join(tables, warnings).withNameColumn(options.nameColumn());
        summary.accept(Summary.of(files, table));
        return table;
    }

    /** Beside peaks with times, a folder's table without any is a summary or a list, and one that the user named cannot be aligned with them. */
    private static List<FileTables> ofOneKind(List<FileTables> files, List<Path> named, List<String> warnings) {
        List<FileTables> untimed = files.stream()
                .filter(file -> file.tables().stream().anyMatch(Times::areLacking))
                .toList();
        List<FileTables> timed = files.stream()
                .filter(file -> file.tables().stream().noneMatch(Times::areLacking))
                .toList();
        if (untimed.isEmpty() || FileTables.tablesOf(timed).stream().allMatch(table -> table.peakCount() == 0)) {
            return files;
        }
        for (FileTables file : untimed) {
            if (named.contains(file.file())) {
                throw new BadInputException(file.file()
                        + ": its peaks have no retention times, and those of the other files have. Read them apart.");
            }
        }
        warnings.add("Passed over tables without retention times: "
                + Text.some(untimed.stream()
                        .map(file -> Inputs.fileName(file.file()))
                        .toList()) + ".");
        return timed;
    }

    /** Reads a long or wide table whose first row names its columns, as KNIME delivers it. */
    public static PeakTable read(Grid table, ReadOptions options) {
        Reading reading = new Reading(options, "Sample 1", true, new ArrayList<>());
        return Assembly.join(NamedColumns.read(table, reading), reading.warnings());
    }

    /** Whether a table with these column names has one row per peak. */
    public static boolean isLong(List<String> columns, ReadOptions options) {
        return NamedColumns.isLong(columns, options);
    }

    public static Headed headed(List<String> columns, ReadOptions options) {
        int time = Role.TIME.find(columns, options.timeColumn());
        return new Headed(
                Role.SAMPLE.find(columns, options.sampleColumn()),
                time,
                Role.AREA.find(columns, options.areaColumn()),
                time >= 0 && options.timeUnit().perMinute(Role.perMinute(columns.get(time), 1)) == 1);
    }

    /** Whether a table with these column names has a column per feature, named after its position. */
    public static boolean isMatrix(List<String> columns) {
        return SampleRows.hasFeatures(columns);
    }

    /** Raises what the column names of a wide table already show to be wrong. */
    public static void checkWide(Grid table, ReadOptions options) {
        WideTable.checkWidth(table, table.width(0), options.columnsPerSample());
    }
}
