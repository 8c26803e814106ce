package org.gcaligner.core.consensus.internal.identity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureIdentity;
import org.gcaligner.core.internal.Annotations;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.spectra.Spectrum;

/** Turns names and spectra into identities, on a footing that a study or a reference sets. */
public final class IdentityCoding {
    /** So many samples show which ions are common, and whether the names keep an order. */
    private static final int SAMPLES_LOOKED_AT = 40;
    /** A saved feature counts as so many peaks. */
    private static final int SAVED_PEAKS = 10;

    /** Of each sample, which is enough for a quantile over all. */
    private static final int PEAKS_COMPARED = 10;

    /** A cosine that unrelated spectra seldom reach. */
    private static final double CLOSE_MATCH = 0.7;

    private final Annotations annotations;
    private final Map<String, PeakIdentity.Name> names = new HashMap<>();
    private final float[] weights;
    /** The scores at which the grades begin. */
    private final double[] gradeScores;

    private final AtomicInteger unreadable = new AtomicInteger();

    private IdentityCoding(
            Annotations annotations, Map<String, Double> counts, List<Spectrum> spectra, double[] scores) {
        this.annotations = annotations;
        double total = new TreeMap<>(counts)
                .values().stream().mapToDouble(Double::doubleValue).sum();
        counts.forEach((key, count) -> names.put(key, new PeakIdentity.Name(key, count / total)));
        weights = IonVector.weights(spectra);
        gradeScores = IntStream.range(1, PeakIdentity.GRADES - 1)
                .mapToDouble(grade -> Stats.quantile(scores, (double) grade / (PeakIdentity.GRADES - 1)))
                .toArray();
    }

    /** Takes each sample's peaks, in an order that does not depend on the input's. */
    public static IdentityCoding ofStudy(Annotations annotations, List<List<Peak>> samples, List<String> warnings) {
        List<List<Peak>> some = samples.subList(0, Math.min(SAMPLES_LOOKED_AT, samples.size()));
        List<List<String>> keys = annotations.hasNames()
                ? Parallel.map(samples.size(), Progress.NONE, i -> keys(annotations, samples.get(i))).stream()
                        .filter(IdentityCoding::anyNamed)
                        .toList()
                : List.of();
        NameOrder order = new NameOrder();
        for (int i = 1; i < Math.min(keys.size(), SAMPLES_LOOKED_AT); i++) {
            order.compare(keys.get(i - 1), keys.get(i));
        }
        if (!order.holds()) {
            warnings.add(
                    "The compounds' names are not used for aligning, because they come in no common order. Check the name column "
                            + Setting.NAME_COLUMN + ".");
        }
        Map<String, Double> counts = new HashMap<>();
        keys.forEach(own -> own.forEach(key -> counts.merge(key, 1.0, Double::sum)));
        List<Peak> peaks = some.stream().flatMap(List::stream).toList();
        List<List<Spectrum>> spectra = some.stream()
                .map(own -> own.stream()
                        .flatMap(peak -> annotations.spectrum(peak).stream())
                        .filter(spectrum -> !spectrum.isEmpty())
                        .toList())
                .filter(own -> !own.isEmpty())
                .toList();
        boolean recur = recur(spectra);
        if (!recur) {
            warnings.add(
                    "The spectra are not used for aligning, because hardly any recurs in another sample. Check their column.");
        }
        return new IdentityCoding(
                annotations.keeping(order.holds(), recur),
                counts,
                spectra.stream().flatMap(List::stream).toList(),
                peaks.stream().mapToDouble(annotations::score).toArray());
    }

    /** Whether a fair share of the spectra have a close match in the next sample. Among noise, a fit would come to believe its own choices. */
    private static boolean recur(List<List<Spectrum>> samples) {
        DoubleStream.Builder best = DoubleStream.builder();
        for (int i = 1; i < samples.size(); i++) {
            List<Spectrum> own = samples.get(i);
            for (int peak = 0; peak < own.size(); peak += 1 + own.size() / PEAKS_COMPARED) {
                DoubleStream cosines = samples.get(i - 1).stream().mapToDouble(own.get(peak)::cosine);
                best.add(cosines.max().orElseThrow());
            }
        }
        return !(Stats.quantile(best.build().toArray(), 0.8) < CLOSE_MATCH);
    }

    /** Nothing is taken from the samples, so that none affects another. */
    public static IdentityCoding ofReference(Annotations annotations, List<Feature> features) {
        Map<String, Double> counts = new HashMap<>();
        features.forEach(feature -> savedVotes(feature)
                .forEach(key -> counts.merge(key, Math.max(0.01, Stats.orElse(feature.frequency(), 1)), Double::sum)));
        boolean named = counts.keySet().stream().anyMatch(key -> !key.isEmpty());
        List<Spectrum> spectra =
                features.stream().map(feature -> feature.identity().spectrum()).toList();
        boolean anySpectrum = !spectra.stream().allMatch(Spectrum::isEmpty);
        return new IdentityCoding(annotations.keeping(named, anySpectrum), counts, spectra, new double[0]);
    }

    /** The votes that a saved table does not list go to no name. */
    private static List<String> savedVotes(Feature feature) {
        FeatureIdentity identity = feature.identity();
        long first = Math.round(SAVED_PEAKS * Stats.orElse(identity.share(), 1));
        long second = Math.min(first, (SAVED_PEAKS - first + 1) / 2);
        return IntStream.range(0, SAVED_PEAKS)
                .mapToObj(vote -> Annotations.nameKey(
                        vote < first ? savedName(feature) : vote < first + second ? identity.runnerUp() : ""))
                .toList();
    }

    /** In a plain list of compounds, a feature's own name is the one that its peaks may bear. */
    private static String savedName(Feature feature) {
        return feature.identity().name().isEmpty()
                ? Annotations.cleaned(feature.name())
                : feature.identity().name();
    }

    public Profile ofSaved(Feature feature) {
        IonVector ions = IonVector.of(feature.identity().spectrum(), weights);
        PeakIdentity[] identities = savedVotes(feature).stream()
                .map(key -> new PeakIdentity(
                        savedName(feature).isEmpty() ? null : names.get(key), PeakIdentity.UNNAMED, ions))
                .toArray(PeakIdentity[]::new);
        return Profile.of(identities, IntStream.range(0, identities.length).toArray());
    }

    private static List<String> keys(Annotations annotations, List<Peak> peaks) {
        return peaks.stream()
                .map(peak -> Annotations.nameKey(annotations.name(peak)))
                .toList();
    }

    private static boolean anyNamed(List<String> keys) {
        return keys.stream().anyMatch(key -> !key.isEmpty());
    }

    /** Whether a sample's names come in the order of saved features. */
    public boolean inOrder(List<Peak> peaks, List<Feature> features) {
        NameOrder order = new NameOrder();
        List<String> own = keys(annotations, peaks);
        List<String> saved = features.stream()
                .map(feature -> Annotations.nameKey(savedName(feature)))
                .toList();
        order.compare(own, saved);
        return order.holds() && own.stream().anyMatch(key -> !key.isEmpty() && names.containsKey(key));
    }

    /** One sample's. Where none of its peaks has a name, it was not searched, and that says nothing. */
    public PeakIdentity[] of(List<Peak> peaks, boolean withNames) {
        List<String> keys = keys(annotations, peaks);
        boolean named = withNames && anyNamed(keys);
        PeakIdentity[] identities = new PeakIdentity[peaks.size()];
        for (int i = 0; i < identities.length; i++) {
            Optional<Spectrum> spectrum = annotations.spectrum(peaks.get(i));
            unreadable.addAndGet(spectrum.isEmpty() ? 1 : 0);
            IonVector ions = IonVector.of(spectrum.orElse(Spectrum.NONE), weights);
            PeakIdentity.Name name =
                    named ? names.getOrDefault(keys.get(i), new PeakIdentity.Name(keys.get(i), 1)) : null;
            int grade = keys.get(i).isEmpty() ? PeakIdentity.UNNAMED : grade(annotations.score(peaks.get(i)));
            identities[i] = name == null && ions.isEmpty() ? PeakIdentity.NONE : new PeakIdentity(name, grade, ions);
        }
        return identities;
    }

    private int grade(double score) {
        long passed = Arrays.stream(gradeScores).filter(least -> score >= least).count();
        return 1 + (int) passed;
    }

    /** Of the samples so far. */
    public List<String> warnings() {
        return unreadable.get() == 0
                ? annotations.warnings()
                : List.of("Aligned without its spectrum, which cannot be read: " + Text.count(unreadable.get(), "peak")
                        + ". Write spectra like 43:999 58:270.");
    }
}
