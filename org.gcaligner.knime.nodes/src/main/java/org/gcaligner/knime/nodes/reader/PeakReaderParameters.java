package org.gcaligner.knime.nodes.reader;

import org.gcaligner.io.ReadOptions;
import org.gcaligner.knime.nodes.common.TextInput;
import org.gcaligner.knime.nodes.files.FileInput;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class PeakReaderParameters extends Parameters {
    final FileInput files = group("files", new FileInput("Peak tables", 0));

    final Field<String> detector = text(
                    "detector",
                    "Detector",
                    "Which detector to read where a file has several: part of its name, or its number. Without it, the first with peaks is read.")
            .optional("1")
            .under("Reading");

    final Field<Boolean> skipBroken = flag(
            "skipBroken",
            false,
            "Skip files that cannot be read",
            "Gives a warning for a broken file, instead of failing.");

    final Field<String> sampleColumn = text(
                    "sampleColumn", "Sample column", "Its header, if it is not recognised; <i>none</i> for one sample.")
            .advanced();

    final Field<String> timeColumn = text("timeColumn", "Retention time column", "Its header, if it is not recognised.")
            .advanced();

    final Field<String> areaColumn = text("areaColumn", "Area column", "Its header, if it is not recognised.")
            .advanced();

    final Field<String> sampleColumns = lines(
                    "sampleColumns",
                    "Sample columns of an aligned table",
                    "For a table with a row per feature: the headers over the samples' areas, a line each, or a range such as <i>leafA..leafZ</i>.")
            .advanced();

    final Field<Integer> columnsPerSample = whole(
                    "columnsPerSample",
                    0,
                    "Columns per sample",
                    "The width of a sample's block in a wide table. Without it, the header lines show it, or it is 3.")
            .optional(3)
            .advanced();

    final Field<ReadOptions.TimeUnit> timeUnit = choice(
                    "timeUnit",
                    ReadOptions.DEFAULT.timeUnit(),
                    "Time unit in the files",
                    "Detect takes the unit that a file states, else minutes.")
            .advanced();

    final TextInput text = group("text", new TextInput());

    final Field<String> sheet = text(
                    "sheet",
                    "Sheet",
                    "The one sheet of a workbook to read: its name, or its number. Without it, all are read.")
            .optional("1")
            .advanced();

    final Field<String> description = lines(
                    "description",
                    "Descriptions of the tables",
                    "Say what a table holds, a line for each file. For example: <i>peaks.xlsx: sheet=2, header=3, sample=Data name, time=Apex, area=4</i>. Without the file name, a line describes every file. The roles are sample, name, time, area and index.")
            .advanced();

    ReadOptions options() {
        return text.options()
                .withLayout(ReadOptions.Layout.DETECT, columnsPerSample.get())
                .withColumns(sampleColumn.get(), timeColumn.get(), areaColumn.get())
                .withTimeUnit(timeUnit.get())
                .withDetector(detector.get().strip())
                .withSampleColumns(sampleColumns.lines())
                .withDescriptions(description.lines())
                .withSheet(sheet.get().strip())
                .withBrokenSkipped(skipBroken.get());
    }
}
