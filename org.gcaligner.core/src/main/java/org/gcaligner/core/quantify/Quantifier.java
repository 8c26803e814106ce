package org.gcaligner.core.quantify;

import java.util.List;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.core.peaks.SampleMetadata;

/**
 * Adds amounts to aligned peaks. With A a peak's area, its response is A x the standard's amount / the standard's area, or A itself without a standard. The amount is the response over a factor, or what a calibration line gives, divided by each column of {@code per}.
 *
 * @param standard a feature's name or position; empty for none
 * @param standardAmount a number, or a column of the metadata; empty for 1
 * @param per columns of the metadata, such as a mass or a duration
 * @param like the compound whose line or factor serves all that have no other; may be empty
 * @param throughOrigin whether the lines are fitted without an intercept
 */
public record Quantifier(
        String standard,
        String standardAmount,
        List<String> per,
        String like,
        CalibrationLine.Weight weight,
        boolean throughOrigin) {
    public static final String AMOUNT = "amount";

    /** The columns that it adds to the peaks. */
    public static final List<String> COLUMNS = OwnColumn.headers(OwnColumn.madeBy(Step.QUANTIFY));

    /** The columns of a compound table that it reads. */
    public static final List<String> COMPOUND_COLUMNS =
            List.of(Compounds.CLASS, Bases.FACTOR, Bases.LIKE, Bases.STANDARD, Standards.AMOUNT);

    /** The alignment has no calibration runs any more, and holds the warnings. */
    public record Result(Alignment alignment, List<CalibrationLine> lines, String summary, List<Reading> readings) {
        public Result(Alignment alignment, List<CalibrationLine> lines, String summary) {
            this(alignment, lines, summary, List.of());
        }
    }

    /**
     * A sample's peak on a calibration line.
     *
     * @param line the feature whose line it is, which may be another than the peak's
     * @param amount before any division
     */
    public record Reading(String line, String feature, String sample, double response, double amount) {}

    public Quantifier {
        per = List.copyOf(per);
        if (standard.isEmpty() && !standardAmount.isEmpty()) {
            throw new BadSettingException("The standard has an amount, but is not named. Give its feature "
                    + Setting.INTERNAL_STANDARD + ".");
        }
    }

    /** With lines that have an intercept. */
    public Quantifier(
            String standard, String standardAmount, List<String> per, String like, CalibrationLine.Weight weight) {
        this(standard, standardAmount, per, like, weight, false);
    }

    /** A known amount of NaN leaves that level out of its line, and its run out of the samples. */
    public Result quantify(
            Alignment alignment, SampleMetadata metadata, CompoundTable compounds, List<KnownAmount> calibration) {
        boolean hasBasis = !standard.isEmpty()
                || !calibration.isEmpty()
                || compounds.has(Bases.FACTOR)
                || compounds.has(Bases.STANDARD);
        if (!hasBasis && !alignment.features().isEmpty()) {
            throw new BadSettingException("Nothing turns areas into amounts. Give an internal standard "
                    + Setting.INTERNAL_STANDARD + ", calibration runs, or response factors in a column 'factor' "
                    + Setting.COMPOUNDS + ".");
        }
        Quantifying quantifying =
                new Quantifying(this, alignment, metadata, new Compounds(alignment, compounds), calibration);
        AmountMessages messages = new AmountMessages(this, quantifying);
        return new Result(
                quantifying.alignment(messages.warnings()),
                quantifying.calibrations.lines(),
                messages.summary(),
                quantifying.readings);
    }
}
