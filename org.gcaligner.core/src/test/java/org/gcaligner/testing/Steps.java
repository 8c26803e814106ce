package org.gcaligner.testing;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.features.ExpectedTime;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.features.Members;
import org.gcaligner.core.consensus.internal.identity.Profile;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.AreaPrior;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.consensus.internal.study.Student;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.peaks.Peak;

/** Inputs for testing one step of the consensus aligner. */
public final class Steps {
    /** A run of 10 min, with peaks half a minute apart. */
    public static final Scales SCALES = new Scales(0, 10, 0.5, 0.05, 0.001, 1, 0, Double.POSITIVE_INFINITY);
    /** A spread of 0.01 min, and a stray in every other sample. */
    public static final Priors PRIORS = Priors.vague(SCALES, 0.01, 0.05, AreaPrior.vague(0, new double[0]));
    /** Unevenly spaced, so that only one shift fits. */
    private static final double[] TIMES = {1, 1.3, 2.1, 2.3, 3.4, 3.9, 4.1, 5.2, 5.9, 6.2, 7.5, 7.7, 8.4, 9};

    private Steps() {}

    public static double[] times(DoubleUnaryOperator change) {
        return Arrays.stream(TIMES).map(change).toArray();
    }

    /** Without areas. */
    public static SamplePeaks sample(int index, double... times) {
        return SamplePeaks.of(
                index,
                "s" + index,
                Arrays.stream(times).mapToObj(time -> Peak.of(time, 1)).toList(),
                Peak::rt,
                false);
    }

    public static SampleEstimates study(int samples, IntFunction<double[]> times) {
        return new SampleEstimates(new StudyPeaks(IntStream.range(0, samples)
                .mapToObj(i -> sample(i, times.apply(i)))
                .toList()));
    }

    /** For twelve samples with the usual times: the first seven and the last five each have 14 features of their own. */
    public static List<FittedFeature> featuresOfTwoKinds(SampleEstimates study) {
        return IntStream.range(0, 28)
                .mapToObj(feature -> new FittedFeature(
                        Members.certain(IntStream.range(0, 12)
                                .filter(sample -> (sample < 7) == (feature < 14))
                                .map(sample -> 14 * sample + feature % 14)
                                .toArray()),
                        study,
                        PRIORS))
                .toList();
    }

    /** Features that nine samples in ten hold. */
    public static Template template(double... positions) {
        return new Template(
                Arrays.stream(positions)
                        .mapToObj(position -> new FeatureEstimate(
                                new ExpectedTime(position, 0, 0, 1e-4, 0, 1),
                                new Student(Double.NaN, 1),
                                Profile.NONE,
                                0.9))
                        .toArray(FeatureEstimate[]::new),
                PRIORS);
    }
}
