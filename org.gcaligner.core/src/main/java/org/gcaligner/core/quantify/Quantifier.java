package org.gcaligner.core.quantify;

import java.util.List;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.peaks.SampleMetadata;

/**
 * Adds amounts to aligned peaks. With A a peak's area, its response is A x the standard's amount / the standard's area, or A itself without a standard. The amount is the response over a factor, or what a calibration line gives, divided by each column of {@code per}.
 *
 * @param standard a feature's name or position; empty for none
 * @param standardAmount a number, or a column of the metadata; empty for 1
 * @param per columns of the metadata, such as a mass or a duration
 * @param like the compound whose line or factor serves all that have no other; may be empty
 */
public record Quantifier(
        String standard, String standardAmount, List<String> per, String like, CalibrationLine.Weight weight) {
    public static final String AMOUNT = "amount";
    /** The columns that it adds to the peaks. */
    public static final List<String> COLUMNS = List.of(AMOUNT, "amount_basis", "amount_flags");

    /** The alignment has no calibration runs any more, and holds the warnings. */
    public record Result(Alignment alignment, List<CalibrationLine> lines, String summary) {}

    public Quantifier {
        per = List.copyOf(per);
        if (standard.isEmpty() && !standardAmount.isEmpty()) {
            throw new BadSettingException("The standard has an amount, but is not named. Give its feature "
                    + Setting.INTERNAL_STANDARD + ".");
        }
    }

    public Result quantify(
            Alignment alignment, SampleMetadata metadata, CompoundTable compounds, List<KnownAmount> calibration) {
        if (standard.isEmpty()
                && calibration.isEmpty()
                && !compounds.has(Bases.FACTOR)
                && alignment.samples().stream()
                        .anyMatch(sample -> !sample.peaks().isEmpty())) {
            throw new BadSettingException("Nothing turns areas into amounts. Give an internal standard "
                    + Setting.INTERNAL_STANDARD + ", calibration runs, or response factors in a column 'factor' "
                    + Setting.COMPOUNDS + ".");
        }
        return new Quantifying(this, alignment, metadata, new Compounds(alignment, compounds), calibration).result();
    }
}
