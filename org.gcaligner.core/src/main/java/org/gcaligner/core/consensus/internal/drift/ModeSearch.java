package org.gcaligner.core.consensus.internal.drift;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.Modes;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Cholesky;
import org.gcaligner.core.internal.Stats;

/** Finds the study's modes: the principal components of the samples' drift. */
public final class ModeSearch {
    /** Enough for a shift, a stretch and a bend. */
    private static final int MOST_MODES = 3;

    /** Of the power iteration. Modes that are too alike to part by then need no parting. */
    private static final int STEPS = 30;

    /** So many times describe a sample's drift. Half as many as the spline has knots. */
    private static final int TIMES = 12;

    /** A mode's standard deviation times the number of samples, in usual spreads. Weak modes help a long study, and fit noise in a short one. */
    private static final double LEAST_SIZE = 22;

    /** A sample's drift counts as at most so many times that of the sample at the 90th percentile. A batch of a tenth of the study stays whole. */
    private static final double FARTHEST = 2;

    private ModeSearch() {}

    /** Takes each sample's curve. */
    public static Modes find(List<DriftCurve> curves, StudyPeaks peaks, Priors priors) {
        int samples = curves.size();
        double from = Stats.quantile(peaks.time, 0.03);
        double span = Stats.quantile(peaks.time, 0.97) - from;
        double[] times = IntStream.range(0, TIMES)
                .mapToDouble(i -> from + span * (i + 0.5) / TIMES)
                .toArray();
        Spline spline = new Spline(times, priors.scales());
        double[][] columns = new double[TIMES][samples];
        for (int i = 0; i < TIMES; i++) {
            for (int sample = 0; sample < samples; sample++) {
                columns[i][sample] = spline.value(i, curves.get(sample).coefficients())
                        + peaks.of(sample).moveAt(times[i]);
            }
        }
        double[] constant = new double[samples];
        Arrays.fill(constant, 1);
        takeOut(constant, columns);
        List<double[]> scores = new ArrayList<>();
        DoubleStream.Builder sizes = DoubleStream.builder();
        while (scores.size() < Math.min(MOST_MODES, samples / 4)) {
            winsorise(columns);
            takeOut(constant, columns);
            scores.forEach(earlier -> takeOut(earlier, columns));
            double[] score = new double[samples];
            Arrays.setAll(score, i -> Math.sin(1 + (double) i * i));
            double variance = 0;
            for (int step = 0; step < STEPS; step++) {
                double[] next = new double[samples];
                variance = 0;
                for (double[] column : columns) {
                    double loading = Cholesky.dot(column, score, 0, samples) / samples;
                    variance += loading * loading / TIMES;
                    Arrays.setAll(next, sample -> next[sample] + loading * column[sample]);
                }
                double size = Math.sqrt(Cholesky.dot(next, next, 0, samples) / samples);
                Arrays.setAll(score, sample -> next[sample] / size);
            }
            if (!(Math.sqrt(variance) * samples > LEAST_SIZE * priors.timeSpread())) {
                break;
            }
            scores.add(score);
            takeOut(score, columns);
            sizes.add(Math.sqrt(variance));
        }
        return new Modes(
                IntStream.range(0, samples)
                        .mapToObj(sample -> scores.stream()
                                .mapToDouble(score -> score[sample])
                                .toArray())
                        .toArray(double[][]::new),
                sizes.build().toArray());
    }

    /** Draws in the samples that lie far out, or one of them would make a mode of its own. */
    private static void winsorise(double[][] columns) {
        double[] distances = new double[columns[0].length];
        for (double[] column : columns) {
            Arrays.setAll(distances, sample -> Math.hypot(distances[sample], column[sample]));
        }
        double most = FARTHEST * Stats.quantile(distances, 0.9);
        for (double[] column : columns) {
            Arrays.setAll(column, sample -> column[sample] * (distances[sample] > most ? most / distances[sample] : 1));
        }
    }

    /** Deflation: leaves of each column what the score, whose mean square is 1, does not explain. */
    private static void takeOut(double[] score, double[][] columns) {
        for (double[] column : columns) {
            double loading = Cholesky.dot(column, score, 0, score.length) / score.length;
            Arrays.setAll(column, sample -> column[sample] - loading * score[sample]);
        }
    }
}
