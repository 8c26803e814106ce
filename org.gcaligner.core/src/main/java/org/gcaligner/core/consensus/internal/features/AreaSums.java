package org.gcaligner.core.consensus.internal.features;

import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.Student;

/** Sums over the log relative areas of a feature's peaks. */
record AreaSums(int count, double sum, double squares) {
    static AreaSums of(int[] members, SampleEstimates estimates) {
        int count = 0;
        double sum = 0;
        double squares = 0;
        for (int peak : members) {
            double area = estimates.relativeArea(peak);
            if (!Double.isNaN(area)) {
                count++;
                sum += area;
                squares += area * area;
            }
        }
        return new AreaSums(count, sum, squares);
    }

    AreaSums without(double area) {
        return Double.isNaN(area) ? this : new AreaSums(count - 1, sum - area, squares - area * area);
    }

    double scatter() {
        return count == 0 ? 0 : Math.max(0, squares - sum * sum / count);
    }

    Student expected(Priors priors) {
        return new Student(
                count == 0 ? Double.NaN : sum / count,
                (Priors.STRENGTH * priors.areaVariance() + scatter())
                        / (Priors.STRENGTH + count - 1)
                        * (1 + 1.0 / Math.max(1, count)));
    }
}
