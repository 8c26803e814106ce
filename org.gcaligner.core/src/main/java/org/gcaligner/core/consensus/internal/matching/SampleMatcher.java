package org.gcaligner.core.consensus.internal.matching;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.drift.DriftCurve;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.drift.Spline;
import org.gcaligner.core.consensus.internal.features.ExpectedTime;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.identity.Trust;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.Student;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Stats;

/** Matches one sample to a template, fitting its drift and its matches in turn. */
public final class SampleMatcher {

    /** Of fitting the drift and matching anew. A third changes next to nothing. */
    private static final int TURNS = 2;

    /** A feature's variance is measured on the peaks that were chosen for fitting it, so a match must allow for more. */
    private static final double MATCHING_WIDENING = 2;
    /** For chances more still, so that a near neighbour which the sample lacks casts doubt. */
    private static final double CHANCE_WIDENING = 4;

    /** Less likely pairs are left out, since their chances would be dropped. */
    private static final double LEAST_ODDS = 0.05;
    /** A sample with less than this share of the usual number of peaks is a blank or a weak sample, and may lack any feature. */
    private static final double POOR = 0.5;
    /** With fewer peaks, any area can be explained by the amount injected. */
    private static final int LEAST_FOR_AREAS = 4;

    /** A clear name or spectrum reaches so many features further. */
    private static final int FURTHER_IF_CLEAR = 8;

    /** So many other samples cover a study's range of drift. */
    private static final int BORROWED_CURVES = 8;

    private final SamplePeaks peaks;
    private final int size;
    private final Template template;
    private final Priors priors;
    private final DriftPrior driftPrior;
    private final Spline spline;
    private final double expectedPeaks;
    private final boolean poor;
    private final Likeness likeness;

    public SampleMatcher(SamplePeaks peaks, Template template, DriftPrior driftPrior) {
        this.peaks = peaks;
        this.driftPrior = driftPrior;
        size = peaks.size();
        priors = template.priors;
        expectedPeaks = template.expectedPeaks();
        double richness = size / expectedPeaks;
        poor = richness < POOR;
        this.template = poor
                ? template.with(Arrays.stream(template.features)
                        .map(feature -> feature.withFrequency(feature.frequency() * richness / POOR))
                        .toArray(FeatureEstimate[]::new))
                : template;
        spline = new Spline(peaks.time(), priors.scales());
        likeness = new Likeness(peaks, template);
    }

    /** With names and spectra trusted as far as this sample's own matches bear them out. */
    public SampleMatcher taughtBy(SampleFit fit) {
        return likeness.saysAnything() ? new SampleMatcher(peaks, likeness.taughtBy(fit.matches()), driftPrior) : this;
    }

    /** Starts from nothing but the amount injected. */
    public SampleFit search(double level) {
        double[] path = bestPath(level, driftPrior.wanders());
        SampleFit found = follow(path, level);
        // In an evenly spaced series the search can lock one member off, where staying put fits better.
        if (!poor
                && Stats.quantile(Arrays.stream(path).map(Math::abs).toArray(), 0.9)
                        > priors.scales().gap() * 0.75) {
            return stayPut(level).orBetter(found);
        }
        // A few peaks fit many shifts, and say little about the amount; try the study's usual ones too.
        return poor
                ? follow(
                                driftPrior.fit(spline, new double[size], new double[size]),
                                priors.areas().usualLevel())
                        .orBetter(found)
                : found;
    }

    /** The fit, or a better one where a fresh search leads elsewhere. That frees a sample which is locked to the wrong neighbours. */
    public SampleFit searchBeyond(SampleFit fit, List<DriftCurve> others) {
        if (poor || size < StudyPeaks.SPARSE) {
            // A few peaks mislead the search, so other samples' drift is tried too.
            return others.stream()
                    .limit(BORROWED_CURVES)
                    .map(curve -> follow(spline.values(curve.coefficients()), fit.level()))
                    .reduce(fit.orBetter(search(fit.level())), SampleFit::orBetter);
        }
        double[] path = bestPath(fit.level(), driftPrior.wanders());
        boolean elsewhere = IntStream.range(0, size)
                .anyMatch(i -> Math.abs(path[i] - fit.curve().drift()[i])
                        > priors.scales().gap() / 3);
        return elsewhere ? fit.orBetter(follow(path, fit.level())) : fit;
    }

    /** Starts from no drift at all. For a sample that fits nothing, where a search would only find chance. */
    public SampleFit stayPut(double level) {
        return follow(new double[size], level);
    }

    /** Like {@link #search}, but follows up every stiffness of the drift, and no drift at all. */
    public SampleFit searchWidely(double level) {
        return Arrays.stream(driftPrior.wanders())
                .mapToObj(wander -> follow(bestPath(level, wander), level))
                .reduce(stayPut(level), SampleFit::orBetter);
    }

    private double[] bestPath(double level, double... wanders) {
        return new ShiftSearch(peaks, level, template, priors.scales().window()).bestPath(wanders);
    }

    private SampleFit follow(double[] path, double level) {
        return follow(DriftCurve.guess(path, 2 * priors.timeVariance()), level);
    }

    private SampleFit follow(DriftCurve guess, double level) {
        SampleFit fit = matched(guess, level);
        for (int turn = 0; turn < TURNS; turn++) {
            fit = refine(fit.chances(), fit.curve(), fit.level());
        }
        return fit;
    }

    /** One turn: fits the drift and the amount to earlier chances, and matches anew. */
    public SampleFit refine(Chances earlier, DriftCurve guess, double level) {
        return matched(fitDrift(earlier, guess), fitLevel(earlier, level));
    }

    private SampleFit matched(DriftCurve curve, double level) {
        MatchOdds odds = oddsAt(level);
        return SampleFit.of(pairs(curve, odds, MATCHING_WIDENING, false), curve, level, odds.ofNoMatch());
    }

    /** The chance of each peak's match, from the roots of the odds, since the model is surer than real data allow. */
    public double[] chances(SampleFit fit) {
        return new AllMatchings(pairs(fit.curve(), oddsAt(fit.level()), CHANCE_WIDENING, true))
                .chances.of(fit.matches());
    }

    /** Whether half of its peaks, or of those that the template expects, lie within three spreads of their feature. */
    public boolean mostlyMatches(SampleFit fit) {
        int[] matches = fit.matches();
        long close = IntStream.range(0, size)
                .filter(i -> matches[i] != StudyPeaks.NO_FEATURE
                        && Math.pow(deviation(i, matches[i], fit.curve()), 2)
                                < 9 * template.features[matches[i]].time().varianceAt(peaks.load()[i]))
                .count();
        return 2 * close >= Math.min(size, expectedPeaks);
    }

    private double deviation(int i, int feature, DriftCurve curve) {
        return peaks.time()[i]
                - curve.heldOut()[i]
                - template.features[feature].time().at(peaks.load()[i]);
    }

    private MatchOdds oddsAt(double level) {
        double[] relativeArea = new double[size];
        Arrays.setAll(relativeArea, i -> size < LEAST_FOR_AREAS ? Double.NaN : peaks.logArea()[i] - level);
        return new MatchOdds(peaks, template, likeness, relativeArea);
    }

    private Pairs pairs(DriftCurve curve, MatchOdds evidence, double widening, boolean softened) {
        Pairs match = new Pairs(size, template.features.length);
        for (int i = 0; i < size; i++) {
            Template.Range near = template.near(peaks.time()[i] - curve.heldOut()[i], peaks.load()[i]);
            int further = likeness.mayLookFurther(i, near) ? FURTHER_IF_CLEAR : 0;
            int end = Math.min(template.features.length, near.end() + further);
            for (int j = Math.max(0, near.first() - further); j < end; j++) {
                boolean clear = likeness.of(i, j) >= Trust.CLEAR;
                double odds = clear || (j >= near.first() && j < near.end()) ? evidence.of(i, j, curve, widening) : 0;
                odds = softened ? Math.sqrt(odds) : odds;
                if (odds > LEAST_ODDS
                        && Math.abs(peaks.recorded()[i] - template.features[j].position())
                                <= priors.scales().maxShift()) {
                    match.offer(j, odds, clear);
                }
            }
            match.endPeak();
        }
        return match;
    }

    private DriftCurve fitDrift(Chances chances, DriftCurve before) {
        double[] shifts = new double[size];
        double[] weights = new double[size];
        for (int k = 0; k < chances.count; k++) {
            int i = chances.peak[k];
            int j = chances.feature[k];
            if (template.features[j].frequency() > 0) {
                ExpectedTime time = template.features[j].time();
                double variance = time.varianceAt(peaks.load()[i]);
                double robust =
                        priors.weight(deviation(i, j, before), variance + before.heldOutVariance()[i], peaks.push()[i]);
                double weight = chances.share[k] * robust / variance;
                weights[i] += weight;
                shifts[i] += weight * (peaks.time()[i] - time.at(peaks.load()[i]));
            }
        }
        Arrays.setAll(shifts, i -> weights[i] > 0 ? shifts[i] / weights[i] : 0);
        return driftPrior.fit(spline, shifts, weights);
    }

    private double fitLevel(Chances chances, double before) {
        // The earlier level counts as one peak.
        double weight = 1 / priors.areas().variance();
        double sum = 0;
        for (int k = 0; k < chances.count; k++) {
            Student area = template.features[chances.feature[k]].area();
            double excess = peaks.logArea()[chances.peak[k]] - before - area.centre();
            if (!Double.isNaN(excess)) {
                double own = chances.share[k] * Student.weight(excess, area.variance()) / area.variance();
                weight += own;
                sum += own * excess;
            }
        }
        return before + sum / weight;
    }
}
