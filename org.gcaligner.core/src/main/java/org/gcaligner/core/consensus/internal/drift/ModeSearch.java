package org.gcaligner.core.consensus.internal.drift;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.Modes;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Cholesky;
import org.gcaligner.core.internal.Stats;

/**
 * Finds the study's modes: the principal components of the samples' drift, by power iteration. How strongly compounds respond to each is measured by regressing the features' deviations on it.
 */
public final class ModeSearch {

    /** Enough for a shift, a stretch and a bend. */
    private static final int DRIFT_MODES = 3;

    /** Of the power iteration. Modes that are too alike to part by then need no parting. */
    private static final int STEPS = 30;
    /** So many times describe a sample's drift. Half as many as the spline has knots. */
    private static final int DRIFT_TIMES = 12;

    /** How far a compound of another polarity may depart from its neighbours, as a share of their drift. */
    private static final double STRONG_SHARE = 0.4;
    /** Or as a multiple of the ordinary compounds' responses. */
    private static final double STRONG_FACTOR = 10;

    /** Deviations count up to so many spreads, so that no outlier makes a response. */
    private static final double CLIP = 3;

    /** Of the chi-squared distribution with one degree of freedom. */
    private static final double MEDIAN_OF_A_SQUARE = 0.455;

    /** The deviations of one feature's peaks from their median, in units of their spread. */
    private static final class Deviations {
        final int[] samples;
        final double[] values;
        final double spread;

        Deviations(int[] samples, double[] values, double spread) {
            this.samples = samples;
            this.values = values;
            this.spread = spread;
        }
    }

    private final int samples;
    private final double spread;
    private final List<Deviations> features;
    private final List<double[]> scores = new ArrayList<>();
    private final List<Double> usual = new ArrayList<>();
    private final List<Double> strong = new ArrayList<>();

    private ModeSearch(List<int[]> members, StudyPeaks peaks, double[] deviation, int samples, double spread) {
        this.samples = samples;
        this.spread = spread;
        features = members.stream()
                .filter(own -> own.length >= Math.max(4, samples / 10))
                .map(own -> deviations(own, peaks, deviation))
                .toList();
    }

    /** Learns the modes from the samples' curves and each feature's peaks. */
    public static Modes find(List<DriftCurve> curves, List<int[]> members, SampleEstimates estimates, Priors priors) {
        StudyPeaks peaks = estimates.peaks;
        double[] unloaded = new double[peaks.time.length];
        Arrays.setAll(unloaded, peak -> estimates.time(peak) - priors.slope() * peaks.load[peak]);
        ModeSearch search = new ModeSearch(members, peaks, unloaded, curves.size(), priors.timeSpread());
        if (search.features.size() < 4) {
            return Modes.NONE;
        }
        double from = Stats.quantile(unloaded, 0.03);
        double span = Stats.quantile(unloaded, 0.97) - from;
        double[] times = IntStream.range(0, DRIFT_TIMES)
                .mapToDouble(i -> from + span * (i + 0.5) / DRIFT_TIMES)
                .toArray();
        Spline spline = new Spline(times, priors.scales());
        double[][] columns = new double[DRIFT_TIMES][curves.size()];
        for (int i = 0; i < DRIFT_TIMES; i++) {
            for (int sample = 0; sample < curves.size(); sample++) {
                columns[i][sample] = spline.value(i, curves.get(sample).coefficients)
                        + peaks.of(sample).moveAt(times[i]);
            }
        }
        search.addDriftModes(columns);
        return search.modes();
    }

    private Deviations deviations(int[] members, StudyPeaks peaks, double[] deviation) {
        double[] values = Stats.pick(deviation, members);
        double centre = Stats.mean(values);
        double own = Math.max(spread, Stats.spread(values));
        Arrays.setAll(values, i -> Math.max(-CLIP, Math.min(CLIP, (values[i] - centre) / own)));
        return new Deviations(
                Arrays.stream(members).map(peak -> peaks.sample[peak]).toArray(), values, own);
    }

    /** Takes all samples' drift at each of some times. */
    private void addDriftModes(double[][] columns) {
        while (scores.size() < Math.min(DRIFT_MODES, samples / 4)) {
            double[] score = firstGuess();
            double size = 0;
            for (int step = 0; step < STEPS; step++) {
                double[] next = new double[samples];
                size = 0;
                for (double[] column : columns) {
                    double loading = Cholesky.dot(column, score, 0, samples) / samples;
                    size += loading * loading / columns.length;
                    Arrays.setAll(next, sample -> next[sample] + loading * column[sample]);
                }
                score = standardised(next);
            }
            if (!(STRONG_SHARE * Math.sqrt(size) > spread / 10)) {
                return;
            }
            add(score, STRONG_SHARE * Math.sqrt(size));
        }
    }

    private double[] firstGuess() {
        double[] score = new double[samples];
        Arrays.setAll(score, i -> Math.sin(1 + (double) i * i));
        return standardised(score);
    }

    /** With mean 0 and variance 1, and nothing in common with the modes so far. */
    private double[] standardised(double[] score) {
        double mean = Stats.mean(score);
        Arrays.setAll(score, i -> score[i] - mean);
        for (double[] earlier : scores) {
            double overlap = Cholesky.dot(score, earlier, 0, samples) / samples;
            Arrays.setAll(score, i -> score[i] - overlap * earlier[i]);
        }
        double size = Math.sqrt(Cholesky.dot(score, score, 0, samples) / samples);
        Arrays.setAll(score, i -> size > 0 ? score[i] / size : 0);
        return score;
    }

    /** Measures the usual response, and takes the mode out of the deviations. */
    private void add(double[] score, double leastStrong) {
        List<Line> lines =
                features.stream().map(feature -> Line.through(feature, score)).toList();
        // The median, so that a few compounds which were wrongly merged cannot make a case for themselves.
        double response = Math.sqrt(Math.max(
                0,
                Stats.orElse(
                        Stats.median(IntStream.range(0, lines.size())
                                .mapToDouble(j -> lines.get(j).scatter < 0.25 * features.get(j).samples.length
                                        ? Double.NaN
                                        : lines.get(j).excess() * Math.pow(features.get(j).spread, 2))
                                .toArray()),
                        0)));
        for (int j = 0; j < lines.size(); j++) {
            Deviations feature = features.get(j);
            Line line = lines.get(j);
            Arrays.setAll(
                    feature.values, i -> feature.values[i] - line.intercept - line.slope * score[feature.samples[i]]);
        }
        scores.add(score);
        usual.add(Math.max(response, 0.01 * spread));
        strong.add(Math.max(0.01 * spread, Math.max(leastStrong, STRONG_FACTOR * response)));
    }

    private Modes modes() {
        int[] kept = IntStream.range(0, scores.size())
                .filter(mode -> strong.get(mode) > spread / 2)
                .toArray();
        double[][] bySample = new double[samples][kept.length];
        for (int sample = 0; sample < samples; sample++) {
            for (int mode = 0; mode < kept.length; mode++) {
                bySample[sample][mode] = scores.get(kept[mode])[sample];
            }
        }
        return new Modes(
                bySample,
                Arrays.stream(kept).mapToDouble(usual::get).toArray(),
                Arrays.stream(kept).mapToDouble(strong::get).toArray());
    }

    /** A feature's deviations against a mode, with the scatter of the scores and the variance that is left. */
    private record Line(double intercept, double slope, double scatter, double variance) {
        static Line through(Deviations feature, double[] score) {
            int count = feature.samples.length;
            double x = 0;
            double y = 0;
            double xx = 0;
            double xy = 0;
            double yy = 0;
            for (int i = 0; i < count; i++) {
                double own = score[feature.samples[i]];
                x += own;
                y += feature.values[i];
                xx += own * own;
                xy += own * feature.values[i];
                yy += feature.values[i] * feature.values[i];
            }
            double scatter = xx - x * x / count + 1;
            double slope = (xy - x * y / count) / scatter;
            return new Line((y - slope * x) / count, slope, scatter, (yy - y * y / count + 0.5) / count);
        }

        /** The variance of responses at which this one would be the median. */
        double excess() {
            return slope * slope / MEDIAN_OF_A_SQUARE - Math.max(0, variance) / scatter;
        }
    }
}
