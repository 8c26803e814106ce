package org.gcaligner.core.consensus.internal.features;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/**
 * Brings together the peaks that names or spectra show to be one compound.
 *
 * <p>Matching cannot: where compounds wander across each other, features form as slices of time that each hold a little
 * of every compound, and so favour none.
 */
public final class Regrouping {
    /** What more of the samples have twice is a pair of isomers. */
    static final double MOST_TWICE = 0.25;

    /** A compound's peaks are sought within so many usual spreads, or so many usual gaps between peaks if that is more. */
    private static final double REACH_SPREADS = 12;

    /** That takes in the next peak on either side. */
    private static final double REACH_GAPS = 1.5;

    /** Two names that meet in more than this share of one's samples are two compounds. */
    private static final double MOST_CLASHING = 0.1;

    private final List<FittedFeature> features;
    private final SampleEstimates estimates;
    private final Priors priors;
    private final Kinds kinds;
    private final int[] featureOf;

    /** Per feature, old or new: the peak of each sample that a cluster has put there. */
    private final Map<Integer, Map<Integer, Integer>> cores = new HashMap<>();

    /** Per peak: the feature that the last cluster put it in, if any did. */
    private final Map<Integer, Integer> movedTo = new HashMap<>();

    private int featureCount;

    private Regrouping(List<FittedFeature> features, SampleEstimates estimates, Priors priors, Kinds kinds) {
        this.features = features;
        this.estimates = estimates;
        this.priors = priors;
        this.kinds = kinds;
        featureOf = FittedFeature.ofPeaks(features, estimates.peaks);
        featureCount = features.size();
    }

    /** The new features, in elution order. */
    public static List<FittedFeature> apply(
            List<FittedFeature> features, SampleEstimates estimates, Priors priors, Kinds kinds) {
        Scales scales = priors.scales();
        double usual = Math.max(REACH_SPREADS * priors.timeSpread(), REACH_GAPS * scales.gap());
        double reach = Math.min(scales.maxShift(), usual);
        List<FittedFeature> byName = new Regrouping(features, estimates, priors, kinds)
                .gather(NameClusters.find(estimates, priors.trust(), reach), false);
        return new Regrouping(byName, estimates, priors, kinds)
                .gather(new SpectrumClusters(estimates, priors.trust()).find(byName, reach), true);
    }

    /** One compound can have several names, but only one spectrum, so clusters of spectra are exclusive. */
    private List<FittedFeature> gather(List<List<Integer>> clusters, boolean exclusive) {
        clusters.stream()
                .sorted(Comparator.comparingInt(cluster -> -cluster.size()))
                .forEachOrdered(cluster -> place(cluster, exclusive));
        List<FittedFeature> gathered = IntStream.range(0, featureCount)
                .mapToObj(this::members)
                .filter(members -> members.size() > FittedFeature.LONE)
                .map(members -> new FittedFeature(members, estimates, priors))
                .collect(Collectors.toCollection(ArrayList::new));
        FeatureRevision.putInElutionOrder(gathered, estimates.peaks);
        return gathered;
    }

    /** A cluster goes to the feature that has most of it, unless it only passes through or clashes with another cluster there. */
    private void place(List<Integer> cluster, boolean exclusive) {

        Map<Integer, List<Integer>> parts = cluster.stream()
                .collect(Collectors.groupingBy(peak -> featureOf[peak], TreeMap::new, Collectors.toList()));
        Map.Entry<Integer, List<Integer>> most = Collections.max(
                parts.entrySet(),
                Comparator.comparingInt(
                        part -> part.getKey() < 0 ? 0 : part.getValue().size()));
        int home = most.getKey();
        List<Integer> atHome = most.getValue();
        List<Integer> others = parts.keySet().stream()
                .filter(feature -> areIsomers(feature, home))
                .toList();
        List<Integer> whole = cluster.stream()
                .filter(peak -> !others.contains(featureOf[peak]))
                .toList();
        Map<Integer, Integer> taken = cores.getOrDefault(home, Map.of());
        long clashes = whole.stream()
                .filter(peak -> taken.containsKey(estimates.peaks.sample[peak]))
                .count();
        boolean apart = home == StudyPeaks.NO_FEATURE
                || (exclusive && !taken.isEmpty())
                || clashes > Math.max(1, MOST_CLASHING * whole.size())
                || (whole.size() - atHome.size() > Math.max(1, cluster.size() / 4)
                        && 2 * atHome.size() < features.get(home).size());
        int feature = apart ? featureCount++ : home;
        Map<Integer, Integer> core = cores.computeIfAbsent(feature, any -> new HashMap<>());
        whole.stream()
                .filter(peak -> core.putIfAbsent(estimates.peaks.sample[peak], peak) == null)
                .forEach(peak -> movedTo.put(peak, feature));
    }

    /** Two groups' isomers share a name and a spectrum, and never meet. But one that is much larger and a little later is overloaded. */
    private boolean areIsomers(int feature, int home) {
        if (Math.min(feature, home) == StudyPeaks.NO_FEATURE) {
            return false;
        }
        FittedFeature own = features.get(feature);
        FittedFeature other = features.get(home);
        double later = own.estimate.position() - other.estimate.position();
        double larger = own.estimate.area().centre() - other.estimate.area().centre();
        boolean overloaded = Math.signum(later) * larger > 1
                && Math.abs(later) < priors.scales().gap() / 2;
        return !overloaded
                && own.members.overlap(other.members, estimates.peaks).shared() < MOST_CLASHING * own.size()
                && new Separation(estimates, priors, kinds).isClear(other, own);
    }

    /** Its core, and of its old peaks those that are in no core and displace none. */
    private Members members(int feature) {
        Map<Integer, Integer> core = cores.getOrDefault(feature, Map.of());
        Members old = feature < features.size() ? features.get(feature).members : Members.certain();
        return old.where(peak -> !movedTo.containsKey(peak) && !core.containsKey(estimates.peaks.sample[peak]))
                .plus(Members.certain(core.values().stream()
                        .mapToInt(Integer::intValue)
                        .filter(peak -> movedTo.getOrDefault(peak, feature) == feature)
                        .sorted()
                        .toArray()));
    }
}
