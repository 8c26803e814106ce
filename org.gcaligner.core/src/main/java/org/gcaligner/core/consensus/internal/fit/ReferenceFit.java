package org.gcaligner.core.consensus.internal.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.consensus.internal.batches.Chain;
import org.gcaligner.core.consensus.internal.batches.Locator;
import org.gcaligner.core.consensus.internal.batches.Recognition;
import org.gcaligner.core.consensus.internal.batches.TimeScale;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.features.Members;
import org.gcaligner.core.consensus.internal.identity.IdentityCoding;
import org.gcaligner.core.consensus.internal.matching.Membership;
import org.gcaligner.core.consensus.internal.matching.SampleFit;
import org.gcaligner.core.consensus.internal.matching.SampleMatcher;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.Options;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Parallel;

/** Matches each sample to saved features. Nothing passes between samples, so a study can be aligned in any chunks. */
public final class ReferenceFit {

    /** With less evidence, the landmarks may have been paired rightly in a part of the chromatogram only. */
    private static final double BEYOND_DOUBT = 25;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Matched(SamplePeaks sample, SampleFit fit, double[] confidences, Set<AlignedSample.Flag> flags) {}

    private final List<Feature> features;
    private final Options options;
    private final ReferenceTemplate reference;

    public ReferenceFit(List<Feature> features, IdentityCoding coding, Options options) {
        this.features = features;
        this.options = options;
        reference = new ReferenceTemplate(features, coding);
    }

    /** Takes samples that have peaks. */
    public Solution solve(List<SamplePeaks> samples, boolean newFeatures, Progress progress) {
        List<SamplePeaks> ordered =
                samples.stream().sorted(SamplePeaks.RICHEST_FIRST).toList();
        List<Matched> matched = Parallel.map(ordered.size(), progress, i -> match(ordered.get(i)));
        StudyPeaks peaks =
                new StudyPeaks(matched.stream().map(own -> own.sample).toList());
        SampleEstimates estimates = new SampleEstimates(peaks);
        Solution solution = new Solution();
        int[] matches = new int[peaks.time.length];
        for (int sample = 0; sample < matched.size(); sample++) {
            Matched own = matched.get(sample);
            own.fit.applyTo(estimates, sample, 1);
            System.arraycopy(own.fit.matches(), 0, matches, peaks.start[sample], peaks.size(sample));
            solution.addSample(estimates, sample, own.confidences);
            own.flags.forEach(flag -> solution.flag(own.sample.index(), flag));
        }
        if (matched.isEmpty()) {
            features.forEach(feature -> solution.add(FeatureDraft.from(feature), new int[0], peaks, 0, 0));
            return solution;
        }
        Matched soundest = Collections.min(matched, Comparator.comparingInt(own -> own.flags.size()));
        Template template = reference.forSample(soundest.sample, options);
        for (Membership membership : Membership.of(estimates, matches, template, newFeatures)) {
            int[] members = membership.peaks();
            if (membership.origin() == StudyPeaks.NO_FEATURE) {
                FittedFeature fitted = new FittedFeature(Members.certain(members), estimates, template.priors);
                solution.addFitted(FeatureDraft.unnamed(Feature.Flag.NEW), fitted, peaks);
            } else {
                Feature saved = features.get(membership.origin());
                double load = ReferenceTemplate.typicalLoad(saved);
                solution.add(FeatureDraft.from(saved), members, peaks, reference.slope(saved), load);
            }
        }
        return solution;
    }

    private Matched match(SamplePeaks recorded) {
        Set<AlignedSample.Flag> flags = EnumSet.noneOf(AlignedSample.Flag.class);
        Template first = reference.forSample(recorded, options);
        SamplePeaks sample = place(recorded, first, flags);
        Template template =
                Arrays.equals(sample.time(), recorded.time()) ? first : reference.forSample(sample, options);
        SampleMatcher assuming = new SampleMatcher(sample, template, DriftPrior.vague(template.priors));
        SampleFit found = assuming.search(sample.roughLevel());
        SampleMatcher matcher = assuming.taughtBy(found);
        SampleFit rough =
                matcher.equals(assuming) ? found : matcher.refine(found.chances(), found.curve(), found.level());
        // The amount injected is only known well once there are matches.
        SampleFit fit = rough.orBetter(matcher.search(rough.level()));
        if (!matcher.mostlyMatches(fit)) {
            flags.add(AlignedSample.Flag.POOR_FIT);
        }
        return new Matched(sample, fit, matcher.chances(fit), flags);
    }

    private SamplePeaks place(SamplePeaks sample, Template template, Set<AlignedSample.Flag> flags) {
        Scales scales = template.priors.scales();
        double spread = Math.max(scales.span() / 3000, Math.min(scales.span() / 500, template.priors.timeSpread()));
        Optional<Recognition> found = Recognition.of(sample, template, spread);
        Optional<DoubleUnaryOperator> far = found.map(Recognition::chain)
                .filter(chain -> chain.distanceFrom(TimeScale.SAME) > scales.gap())
                .map(Chain::scale);
        if (found.filter(Recognition::ambiguous).isPresent()) {
            flags.add(AlignedSample.Flag.AMBIGUOUS);
        }
        List<DoubleUnaryOperator> candidates =
                Stream.concat(Stream.of(TimeScale.SAME), far.stream()).toList();
        if (found.filter(recognition -> recognition.chain().evidence() > BEYOND_DOUBT)
                .isPresent()) {
            return far.map(sample::on).orElse(sample);
        }
        Locator.Placement placement =
                new Locator(template, DriftPrior.vague(template.priors)).place(sample, candidates);
        if (!placement.fits() && found.isEmpty()) {
            flags.add(AlignedSample.Flag.POOR_FIT);
        }
        return placement.sample();
    }
}
