package org.gcaligner.knime.nodes.common;

import java.util.Optional;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.knime.nodes.settings.Condition;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** How the peaks at a node's first input are laid out. */
public final class PeakTableInput extends Parameters {
    /** For the description of such a port. */
    public static final String PORT =
            "A long table with a row per peak, or GCALIGNER's wide table with a block of columns per sample, with or without its two header lines.";

    final Field<ReadOptions.Layout> layout = choice(
                    "layout",
                    ReadOptions.DEFAULT.layout(),
                    "Table layout",
                    "Long has a row per peak. Wide has a block of columns per sample, time first. Detect goes by the column names.")
            .under("Input");

    private final Condition isLong = layout.is(ReadOptions.Layout.LONG);

    final Field<String> sampleColumn = pick(
                    "sampleColumn",
                    Offers.DETECT,
                    "Sample column",
                    "The column of sample names. Row IDs name the sample without the suffix that keeps them distinct, as in a_1, a#1 or a_dup. With none, all peaks are one sample.",
                    Offers::sampleColumns)
            .shownIf(isLong);

    final Field<String> timeColumn = pick(
                    "timeColumn",
                    Offers.DETECT,
                    "Retention time column",
                    "In minutes, unless its name ends in another unit.",
                    Offers::columns)
            .shownIf(isLong);

    final Field<String> areaColumn = pick(
                    "areaColumn", Offers.DETECT, "Area column", "A table without areas works too.", Offers::columns)
            .shownIf(isLong);

    final Field<String> sampleColumns = picks(
                    "sampleColumns",
                    "Sample columns of an aligned table",
                    "For a table with a row per feature: the columns that hold the samples' areas. Leave it empty for a row per peak.",
                    inputs -> inputs.numericNames(0))
            .shownIf(isLong);

    final Field<Integer> columnsPerSample = whole(
                    "columnsPerSample",
                    0,
                    "Columns per sample",
                    "The width of a sample's block in a wide table. Without it, the header lines show it, or it is 3.")
            .optional(3)
            .shownIf(new Condition.Either(
                    layout.is(ReadOptions.Layout.WIDE),
                    new Condition.Both(
                            layout.is(ReadOptions.Layout.DETECT), new Condition.Given(PeakTableInput::looksWide))));

    final Field<ReadOptions.Decimal> decimal = choice(
                    "decimal",
                    ReadOptions.DEFAULT.decimal(),
                    "Decimal mark",
                    "For numbers in text cells, where they are ambiguous, as 1,234 is.")
            .advanced();

    private static boolean looksWide(InputTables inputs) {
        return !inputs.columnsIfAny(0).isEmpty() && !PeakFiles.isLong(inputs.columns(0), ReadOptions.DEFAULT);
    }

    public ReadOptions options() {
        ReadOptions options = ReadOptions.DEFAULT
                .withLayout(layout.get(), columnsPerSample.get())
                .withDecimal(decimal.get());
        return layout.get() == ReadOptions.Layout.WIDE
                ? options
                : options.withColumns(Offers.chosen(sampleColumn), Offers.chosen(timeColumn), Offers.chosen(areaColumn))
                        .withSampleColumns(sampleColumns.lines());
    }

    public InputPeaks at(InputTables inputs) {
        return new InputPeaks(inputs, 0, options());
    }

    /** A long table's columns, as a table without peaks. A wide table's are only known from its rows. */
    public Optional<PeakTable> preview(InputTables inputs) {
        if (!options().sampleColumns().isEmpty()) {
            sampleColumns.lines().stream()
                    .filter(entry -> !entry.contains(".."))
                    .forEach(column -> inputs.requireColumn(column, sampleColumns.title(), 0));
            return Optional.empty();
        }
        if (at(inputs).isLong()) {
            return Optional.of(at(inputs).read());
        }
        at(inputs).checkWide();
        return Optional.empty();
    }
}
