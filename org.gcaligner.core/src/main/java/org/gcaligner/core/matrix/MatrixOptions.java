package org.gcaligner.core.matrix;

import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Setting;

/**
 * What the matrix holds.
 *
 * @param column the peaks' column that the values come from
 * @param standard the feature that {@link Scale#RATIO} divides by: its name, or its position as a number
 * @param pseudocount what {@link Zeros#PSEUDOCOUNT} adds
 */
public record MatrixOptions(
        String column, Scale scale, Absent absent, String standard, Zeros zeros, double pseudocount) {
    public static final String AREA_COLUMN = "area";
    public static final MatrixOptions DEFAULT =
            new MatrixOptions(AREA_COLUMN, Scale.AREA, Absent.ZERO, "", Zeros.HALF_MINIMUM, 1);

    public enum Scale {
        /** The values as they are. */
        AREA,
        /** Percent of the sample's total over the matrix's features. */
        RELATIVE,
        /** Divided by the internal standard in the same sample. */
        RATIO,
        /** 1 or 0. */
        PRESENCE,
        /** The natural logarithm. */
        LOG,
        /** The centred log-ratio: the natural logarithm less the sample's mean of it. */
        CLR
    }

    /** What stands where a sample lacks a feature. */
    public enum Absent {
        ZERO,
        MISSING
    }

    /** What the logarithms do with an absent or zero value. */
    public enum Zeros {
        /** Takes half the smallest positive value of that sample, as a stand-in for its detection limit. */
        HALF_MINIMUM,
        /** Adds a constant to every value. */
        PSEUDOCOUNT,
        /** Leaves it missing, and out of the mean. */
        MISSING
    }

    public MatrixOptions {
        BadSettingException.requirePositive("The pseudocount", pseudocount);
        if (scale == Scale.RATIO && standard.isBlank()) {
            throw new BadSettingException("A ratio needs an internal standard. Give its feature name or its time "
                    + Setting.INTERNAL_STANDARD + ".");
        }
    }

    public static MatrixOptions of(String column, Absent absent) {
        return new MatrixOptions(column, DEFAULT.scale, absent, DEFAULT.standard, DEFAULT.zeros, DEFAULT.pseudocount);
    }

    public MatrixOptions withScale(Scale other) {
        return new MatrixOptions(column, other, absent, standard, zeros, pseudocount);
    }

    public MatrixOptions withRatioTo(String feature) {
        return new MatrixOptions(column, Scale.RATIO, absent, feature, zeros, pseudocount);
    }

    public MatrixOptions withZeros(Zeros treatment, double added) {
        return new MatrixOptions(column, scale, absent, standard, treatment, added);
    }
}
