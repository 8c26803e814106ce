package org.gcaligner.core.consensus.internal.matching;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.drift.DriftCurve;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.drift.Spline;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.Student;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/** Matches one sample to a template, fitting its drift and its matches in turn. */
public final class SampleMatcher {
    private static final int MOST_TURNS = 4;
    /** Odds are softened to this power for confidences: the model is surer than real data allow. */
    private static final double SOFTENING = 0.7;

    private static final double LEAST_ODDS = 1e-3;
    /** A sample with less than this share of the usual number of peaks is a blank or a weak sample, and may lack any feature. */
    private static final double POOR = 0.5;
    /** With fewer peaks, any area can be explained by the amount injected. */
    private static final int LEAST_FOR_AREAS = 4;

    private final StudyPeaks peaks;
    private final int sample;
    private final int first;
    private final int size;
    private final Template template;
    private final Priors priors;
    private final DriftPrior driftPrior;
    private final Spline spline;
    private final boolean poor;

    public SampleMatcher(StudyPeaks peaks, int sample, Template template, DriftPrior driftPrior) {
        this.peaks = peaks;
        this.sample = sample;

        this.driftPrior = driftPrior;
        first = peaks.start[sample];
        size = peaks.size(sample);
        priors = template.priors;
        double richness = size
                / Arrays.stream(template.features)
                        .mapToDouble(FeatureEstimate::frequency)
                        .sum();
        poor = richness < POOR;
        this.template = poor
                ? template.with(Arrays.stream(template.features)
                        .map(feature -> feature.withFrequency(feature.frequency() * richness / POOR))
                        .toArray(FeatureEstimate[]::new))
                : template;
        spline = new Spline(peaks, sample, priors.scales());
    }

    /** Starts from nothing but the amount injected. */
    public SampleFit search(double level) {
        SampleFit found = follow(shiftSearch(level).bestPath(driftPrior.wanders), level);
        // A few peaks fit many shifts, and say little about the amount; try the study's usual ones too.
        return poor
                ? follow(driftPrior.fit(spline, new double[size], new double[size]), priors.usualLevel())
                        .orBetter(found)
                : found;
    }

    /** Like {@link #search}, but follows up every stiffness of the drift, and no drift at all. */
    public SampleFit searchWidely(double level) {
        ShiftSearch search = shiftSearch(level);
        return Arrays.stream(driftPrior.wanders)
                .mapToObj(wander -> follow(search.bestPath(wander), level))
                .reduce(follow(new double[size], level), SampleFit::orBetter);
    }

    private ShiftSearch shiftSearch(double level) {
        return new ShiftSearch(peaks, sample, level, template, priors.scales().window());
    }

    private SampleFit follow(double[] path, double level) {
        return follow(new DriftCurve(path, 2 * priors.timeVariance()), level);
    }

    private double relativeArea(int i, double level) {
        return size < LEAST_FOR_AREAS ? Double.NaN : peaks.logArea[first + i] - level;
    }

    private SampleFit follow(DriftCurve guess, double level) {
        int[] matches = new int[size];
        pairs(guess, level, 1, 1).best(matches);
        return refine(matches, guess, level);
    }

    /** Starts from earlier matches. */
    public SampleFit refine(int[] start, DriftCurve guess, double firstLevel) {
        int[] matches = start;
        DriftCurve curve = guess;
        double level = firstLevel;
        double gain = 0;
        boolean settled = false;
        for (int turn = 0; turn < MOST_TURNS && !settled; turn++) {
            curve = fitDrift(matches, curve);
            level = fitLevel(matches, level);
            int[] next = new int[size];
            gain = pairs(curve, level, 1, 1).best(next);
            settled = Arrays.equals(next, matches);
            matches = next;
        }
        return new SampleFit(matches, curve, level, gain - curve.strain + likelihoodOfNoMatch(level));
    }

    private double likelihoodOfNoMatch(double level) {
        double sum = -priors.strayRate() * priors.scales().span();
        for (FeatureEstimate feature : template.features) {
            sum += Math.log(1 - feature.frequency());
        }
        for (int i = 0; i < size; i++) {
            sum += Math.log(priors.strayRate(relativeArea(i, level)));
        }
        return sum;
    }

    /** The chance of each choice, up to halved where the peak is far from its feature even though nothing fits better. */
    public double[] confidences(SampleFit fit) {
        double[] confidences =
                pairs(fit.curve(), fit.level(), LEAST_ODDS, SOFTENING).chances(fit.matches);
        for (int i = 0; i < size; i++) {
            if (fit.matches[i] != StudyPeaks.NO_FEATURE) {
                confidences[i] *= 0.5
                        + 0.5
                                * priors.inlier(
                                        deviation(i, fit.matches[i], fit.curve()),
                                        variance(i, fit.matches[i], fit.curve()),
                                        peaks.push[first + i]);
            }
        }
        return confidences;
    }

    /** How many peaks lie within three spreads of their feature. */
    public long closeMatches(SampleFit fit) {
        return IntStream.range(0, size)
                .filter(i -> fit.matches[i] != StudyPeaks.NO_FEATURE
                        && Math.pow(deviation(i, fit.matches[i], fit.curve()), 2)
                                < 9 * template.features[fit.matches[i]].varianceAt(peaks.load[first + i]))
                .count();
    }

    private double deviation(int i, int feature, DriftCurve curve) {
        return peaks.time[first + i] - curve.heldOut[i] - template.features[feature].timeAt(peaks.load[first + i]);
    }

    private double variance(int i, int feature, DriftCurve curve) {
        return template.features[feature].varianceAt(peaks.load[first + i]) + curve.heldOutVariance[i];
    }

    private List<EvidenceTerm> evidence(DriftCurve curve, double level) {
        EvidenceTerm presence = (i, feature) -> Math.log(feature.frequency() / (1 - feature.frequency()));
        EvidenceTerm time = (i, feature) -> Math.log(priors.timeDensity(
                peaks.time[first + i] - curve.heldOut[i] - feature.timeAt(peaks.load[first + i]),
                feature.varianceAt(peaks.load[first + i]) + curve.heldOutVariance[i],
                peaks.push[first + i]));
        EvidenceTerm area = (i, feature) ->
                Math.log(priors.areaOdds(feature.logArea(), feature.areaVariance(), relativeArea(i, level))
                        / priors.strayRate(relativeArea(i, level)));
        return List.of(presence, time, area);
    }

    private OrderedMatch pairs(DriftCurve curve, double level, double leastOdds, double power) {
        List<EvidenceTerm> terms = evidence(curve, level);
        OrderedMatch match = new OrderedMatch(size, template.features.length);
        for (int i = 0; i < size; i++) {
            double time = peaks.time[first + i];
            double load = peaks.load[first + i];
            int end = template.endNear(time - curve.heldOut[i], load);
            for (int j = template.firstNear(time - curve.heldOut[i], load); j < end; j++) {
                FeatureEstimate feature = template.features[j];
                double logOdds = 0;
                for (EvidenceTerm term : terms) {
                    logOdds += term.logOdds(i, feature);
                }
                if (logOdds > Math.log(leastOdds)
                        && Math.abs(time - feature.position())
                                <= priors.scales().maxShift()) {
                    match.offer(j, power * logOdds);
                }
            }
            match.endPeak(i);
        }
        return match;
    }

    private DriftCurve fitDrift(int[] matches, DriftCurve before) {
        double[] shifts = new double[size];
        double[] weights = new double[size];
        for (int i = 0; i < size; i++) {
            if (matches[i] != StudyPeaks.NO_FEATURE && template.features[matches[i]].frequency() > 0) {
                FeatureEstimate feature = template.features[matches[i]];
                double load = peaks.load[first + i];
                shifts[i] = peaks.time[first + i] - feature.timeAt(load);
                weights[i] = priors.weight(
                                deviation(i, matches[i], before),
                                variance(i, matches[i], before),
                                peaks.push[first + i])
                        / feature.varianceAt(load);
            }
        }
        return driftPrior.fit(spline, shifts, weights);
    }

    private double fitLevel(int[] matches, double before) {
        // The earlier level counts as one peak.
        double weight = 1 / priors.areaVariance();
        double sum = 0;
        for (int i = 0; i < size; i++) {
            if (matches[i] != StudyPeaks.NO_FEATURE) {
                FeatureEstimate feature = template.features[matches[i]];
                double excess = peaks.logArea[first + i] - before - feature.logArea();
                if (!Double.isNaN(excess)) {
                    double own = Student.weight(excess, feature.areaVariance()) / feature.areaVariance();
                    weight += own;
                    sum += own * excess;
                }
            }
        }
        return before + sum / weight;
    }
}
