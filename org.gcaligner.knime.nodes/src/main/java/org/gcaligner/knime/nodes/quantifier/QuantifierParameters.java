package org.gcaligner.knime.nodes.quantifier;

import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Text;
import org.gcaligner.core.quantify.CalibrationLine;
import org.gcaligner.core.quantify.Quantifier;
import org.gcaligner.io.internal.steps.SideTables;
import org.gcaligner.io.table.Grid;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Offers;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class QuantifierParameters extends Parameters {
    final Field<String> standard = pick(
                    "standard",
                    Offers.NONE,
                    "Internal standard",
                    "Its feature. A flow variable may also give its time or index.",
                    inputs -> Offers.with(Offers.NONE, Offers.features(inputs)))
            .under("Standard");

    final Field<String> amountColumn = pick(
            "amountColumn",
            Offers.NONE,
            "Column of its amounts",
            "Where samples got different amounts of it.",
            inputs -> Offers.with(Offers.NONE, Offers.metadataColumns(inputs)));

    final Field<Double> amount = number(
                    "amount",
                    0,
                    "Its amount in every sample",
                    "The amounts have its unit, such as ng. Without it they are ratios to the standard.")
            .optional(100.0);

    final Field<String> per = picks(
                    "per",
                    "Divide by",
                    "Columns of the metadata, such as a mass, a number of flowers or a duration.",
                    Offers::metadataColumns)
            .under("Amounts per");

    final Field<CalibrationLine.Weight> weight = choice(
                    "weight",
                    CalibrationLine.Weight.NONE,
                    "Weights of the lines",
                    "Weights keep the highest levels from deciding the low end of a line.",
                    "None",
                    "1 / amount",
                    "1 / amount squared")
            .under("Calibration");

    final Field<Boolean> throughOrigin = flag(
            "throughOrigin",
            false,
            "Fit the lines through the origin",
            "Without an intercept, a small peak never gets the amount 0. Choose it if the calibration runs have a background that the samples lack.");

    final Field<String> like = pick(
            "like",
            Offers.NONE,
            "Measure the rest like",
            "Its line or factor serves the compounds that have neither their own nor their class's.",
            inputs -> Offers.with(Offers.NONE, Offers.features(inputs)));

    final Field<String> factorColumn = pick(
                    "factorColumn",
                    Offers.DETECT,
                    "Column of response factors",
                    "In the input <i>Compounds</i>, if its header is unusual.",
                    inputs -> Offers.with(Offers.DETECT, inputs.columnsIfAny(2)))
            .under("Side tables")
            .advanced();

    final Field<Boolean> multiplies = flag(
                    "multiplies",
                    false,
                    "That column multiplies the areas",
                    "Response factors divide the areas. Correction factors often multiply them.")
            .advanced();

    final Field<String> description = text(
                    "description",
                    "Description of the known amounts",
                    "Says which column of that input is which. For example: <i>amount=Conc, area=Peak</i>. If each level has a column, name its run: <i>cal1=Conc.1, cal2=Conc.2</i>.")
            .advanced();

    final Field<String> report = reportFile();

    Quantifier quantifier(InputTables inputs) {
        inputs.requireColumn(Offers.chosen(amountColumn), amountColumn.title(), 0, 1);
        per.lines().forEach(column -> inputs.requireColumn(column, per.title(), 0, 1));
        if (Offers.chosen(standard).isEmpty() && !inputs.connected(2) && !inputs.connected(3)) {
            throw new BadSettingException(
                    "Nothing turns areas into amounts. Choose an internal standard in the dialog, or connect factors or known amounts.");
        }
        return new Quantifier(
                Offers.chosen(standard),
                Offers.chosen(amountColumn).isEmpty() && amount.get() != 0
                        ? Text.number(amount.get())
                        : Offers.chosen(amountColumn),
                per.lines(),
                Offers.chosen(like),
                weight.get(),
                throughOrigin.get());
    }

    /** With the picked column headed as factors. */
    SideTables described(SideTables tables) {
        String column = Offers.chosen(factorColumn);
        return column.isEmpty() ? tables : tables.withFactorsIn(column, multiplies.get());
    }

    Grid described(Grid knownAmounts) {
        return description.get().isBlank() ? knownAmounts : SideTables.described(knownAmounts, description.get());
    }
}
