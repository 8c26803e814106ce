package org.gcaligner.core.consensus.internal.features;

import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.Student;

/** Sums over the log relative areas of a feature's peaks, weighted by their shares. */
record AreaSums(double count, double sum, double squares) {
    /** The study's variance counts as much as this many peaks.  */
    private static final double STRENGTH = 4;

    /** What rounding leaves of a count when all is taken away. */
    private static final double NOTHING = 1e-6;

    static AreaSums of(Members members, SampleEstimates estimates) {
        double count = 0;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < members.peaks.length; i++) {
            double area = estimates.relativeArea(members.peaks[i]);
            if (!Double.isNaN(area)) {
                count += members.shares[i];
                sum += members.shares[i] * area;
                squares += members.shares[i] * area * area;
            }
        }
        return new AreaSums(count, sum, squares);
    }

    AreaSums without(double area, double share) {
        return Double.isNaN(area)
                ? this
                : new AreaSums(count - share, sum - share * area, squares - share * area * area);
    }

    double scatter() {
        return count < NOTHING ? 0 : Math.max(0, squares - sum * sum / count);
    }

    /** For a further peak. With few peaks it is wider, since their mean and their variance are both unsure. */
    Student expected(Priors priors) {
        return Student.withMoments(
                count < NOTHING ? Double.NaN : sum / count,
                (STRENGTH * priors.areas().variance() + scatter())
                        / (STRENGTH + count - 1)
                        * (1 + STRENGTH / Math.max(1, count)));
    }
}
