package org.gcaligner.knime.nodes.common;

import java.util.Optional;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.ReadOptions;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

/** How the peaks at a node's first input are laid out. */
@LoadDefaultsForAbsentFields
public final class PeakTableInput implements NodeParameters {
    /** For the description of such a port. */
    public static final String PORT =
            "A long table with a row per peak, or GCALIGNER's wide table with a block of columns per sample, with or without its two header lines.";

    @Widget(
            title = "Table layout",
            description =
                    "Long has a row per peak. Wide has a block of columns per sample, time first. Detect goes by the column names.")
    @ValueSwitchWidget
    @ValueReference(LayoutReference.class)
    ReadOptions.Layout layout = ReadOptions.DEFAULT.layout();

    @Widget(
            title = "Sample column",
            description =
                    "The column of sample names. Row IDs name the sample without the suffix that keeps them distinct, as in a_1, a#1 or a_dup. With none, all peaks are one sample.")
    @ChoicesProvider(SampleChoices.class)
    @Effect(predicate = IsLong.class, type = EffectType.SHOW)
    String sampleColumn = ColumnChoices.DETECT;

    @Widget(title = "Retention time column", description = "In minutes, unless its name ends in another unit.")
    @ChoicesProvider(ColumnChoices.class)
    @Effect(predicate = IsLong.class, type = EffectType.SHOW)
    String timeColumn = ColumnChoices.DETECT;

    @Widget(title = "Area column", description = "A table without areas works too.")
    @ChoicesProvider(ColumnChoices.class)
    @Effect(predicate = IsLong.class, type = EffectType.SHOW)
    String areaColumn = ColumnChoices.DETECT;

    @Widget(
            title = "Columns per sample (0 to detect)",
            description =
                    "The width of a sample's block in a wide table. Where the header lines do not show it, it is 3.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Effect(predicate = IsLong.class, type = EffectType.HIDE)
    int columnsPerSample = ReadOptions.DEFAULT.columnsPerSample();

    @Widget(
            title = "Decimal mark",
            description = "For numbers in text cells, where they are ambiguous, as 1,234 is.",
            advanced = true)
    @ValueSwitchWidget
    ReadOptions.Decimal decimal = ReadOptions.DEFAULT.decimal();

    public ReadOptions options() {
        ReadOptions options =
                ReadOptions.DEFAULT.withLayout(layout, columnsPerSample).withDecimal(decimal);
        return layout == ReadOptions.Layout.WIDE
                ? options
                : options.withColumns(
                        ColumnChoices.chosen(sampleColumn),
                        ColumnChoices.chosen(timeColumn),
                        ColumnChoices.chosen(areaColumn));
    }

    public InputPeaks at(InputTables inputs) {
        return new InputPeaks(inputs, 0, options());
    }

    /** A long table's columns, as a table without peaks. A wide table's are only known from its rows. */
    public Optional<PeakTable> preview(InputTables inputs) {
        if (at(inputs).isLong()) {
            return Optional.of(at(inputs).read());
        }
        at(inputs).checkWide();
        return Optional.empty();
    }

    interface LayoutReference extends ParameterReference<ReadOptions.Layout> {}

    static final class IsLong extends Choice<ReadOptions.Layout> {
        IsLong() {
            super(LayoutReference.class, ReadOptions.Layout.LONG);
        }
    }
}
