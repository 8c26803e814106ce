package org.gcaligner.core.identify;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Setting;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureNames;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.spectra.Spectrum;

/**
 * Matches each feature's consensus spectrum, and its retention index where both sides have one, against a library.
 *
 * <p>Every entry is compared with every feature. The score is the spectra's weighted cosine, less a share that grows with the
 * square of the difference in index.
 *
 * @param leastScore from 0 to 1; a feature whose best entry has less gets no name
 * @param indexTolerance the difference at which an index alone scores the default least score. With a spectrum, twice that costs as much
 */
public record Identifier(double leastScore, double indexTolerance) {
    public static final Identifier DEFAULT = new Identifier(0.7, 15);
    private static final double COST_AT_TOLERANCE = 0.3;
    /** An entry that the index could not contradict must not beat one that it confirms. */
    private static final double WITHOUT_INDEX = 0.95;

    private static final double GOOD_HIT = 0.8;
    /** A few good spectra at the wrong index are isomers. More suggest the wrong indices. */
    private static final int LEAST_CONTRADICTED = 5;

    private static final int ENTRIES_PER_TASK = 5000;

    public Identifier {
        BadSettingException.requireBetween("The least score", leastScore, 0, 1);
        BadSettingException.requirePositive("The index tolerance", indexTolerance);
    }

    /** A result per feature, in their order. */
    public List<Identification> identify(Alignment alignment, List<LibraryEntry> library, Progress progress) {
        double[] indices = IndexScales.ofFeatures(alignment);
        requireCommonGround(alignment.features(), indices, library);
        if (IndexScales.differ(indices, library)) {
            Arrays.fill(indices, Double.NaN);
        }
        return identify(alignment.features(), indices, library, progress);
    }

    /** What a user should know about these identifications: above all, retention indices that could not be used. */
    public List<String> warnings(Alignment alignment, List<LibraryEntry> library, List<Identification> found) {
        double[] indices = IndexScales.ofFeatures(alignment);
        Optional<String> unusable = IndexScales.whyUnusable(indices, library);
        long named = found.stream().filter(own -> !own.name().isEmpty()).count();
        if (unusable.isPresent()
                || 2 * named >= found.size()
                || Arrays.stream(indices).noneMatch(Double::isFinite)) {
            return unusable.stream().toList();
        }
        Arrays.fill(indices, Double.NaN);
        long bySpectra = identify(alignment.features(), indices, library, Progress.NONE).stream()
                .filter(own -> own.score() > GOOD_HIT)
                .count();
        return bySpectra < Math.max(LEAST_CONTRADICTED, 3 * named)
                ? List.of()
                : List.of("The spectra alone would name " + bySpectra + " features, but the indices allow only " + named
                        + ". Check the ladder, and that the library's indices are for your kind of column "
                        + Setting.COLUMN_TYPE + ".");
    }

    private List<Identification> identify(
            List<Feature> features, double[] indices, List<LibraryEntry> library, Progress progress) {
        List<Hits> hits = search(features, indices, library, progress);
        int[] good = IntStream.range(0, hits.size())
                .filter(i -> hits.get(i).bestFirst().stream()
                        .limit(1)
                        .anyMatch(hit -> hit.score() > GOOD_HIT
                                && library.get(hit.entry()).rt() > 0))
                .toArray();
        LibraryTimes times = new LibraryTimes(
                Arrays.stream(good).mapToDouble(i -> features.get(i).rt()).toArray(),
                Arrays.stream(good)
                        .mapToDouble(
                                i -> library.get(hits.get(i).bestFirst().get(0).entry())
                                        .rt())
                        .toArray());
        return IntStream.range(0, features.size())
                .mapToObj(i -> verdict(features.get(i), indices[i], hits.get(i), library, times))
                .toList();
    }

    /** The alignment with its features named as identified. A name that a user gave stays. */
    public static Alignment named(Alignment alignment, List<Identification> identifications) {
        Map<String, String> names =
                identifications.stream().collect(Collectors.toMap(Identification::feature, Identification::name));
        return alignment.renamed(
                FeatureNames.unique(alignment.features(), feature -> names.getOrDefault(feature.name(), "")));
    }

    private static void requireCommonGround(List<Feature> features, double[] indices, List<LibraryEntry> library) {
        boolean spectra = features.stream()
                        .anyMatch(feature -> !feature.identity().spectrum().isEmpty())
                && library.stream().anyMatch(entry -> !entry.spectrum().isEmpty());
        boolean indexed = Arrays.stream(indices).anyMatch(Double::isFinite)
                && library.stream().anyMatch(entry -> Double.isFinite(entry.index()));
        if (!spectra && !indexed && !features.isEmpty()) {
            throw new BadInputException(
                    "The peaks and the library have neither spectra nor retention indices in common. Give the peaks a column 'spectrum', or compute their indices before aligning.");
        }
    }

    private List<Hits> search(List<Feature> features, double[] indices, List<LibraryEntry> library, Progress progress) {
        List<Spectrum> spectra =
                features.stream().map(feature -> feature.identity().spectrum()).toList();
        boolean[] bare = new boolean[spectra.size()];
        IntStream.range(0, bare.length).forEach(i -> bare[i] = spectra.get(i).isEmpty());
        SpectrumSearch search = new SpectrumSearch(spectra);
        List<List<Hits>> parts = Parallel.map(library.size() / ENTRIES_PER_TASK + 1, progress, task -> {
            List<Hits> hits = Stream.generate(Hits::new).limit(bare.length).toList();
            float[] cosines = new float[bare.length];
            for (int entry = task * ENTRIES_PER_TASK;
                    entry < Math.min(library.size(), (task + 1) * ENTRIES_PER_TASK);
                    entry++) {
                LibraryEntry known = library.get(entry);
                search.compare(known.spectrum(), cosines);
                for (int i = 0; i < bare.length; i++) {
                    if (bare[i] || known.spectrum().isEmpty()) {
                        hits.get(i).offer(entry, fit((indices[i] - known.index()) / indexTolerance, 0));
                    } else if (cosines[i] > hits.get(i).least()) {
                        hits.get(i)
                                .offer(
                                        entry,
                                        cosines[i]
                                                * fit(
                                                        (indices[i] - known.index()) / (2 * indexTolerance),
                                                        Double.isNaN(indices[i]) ? 1 : WITHOUT_INDEX));
                    }
                }
            }
            return hits;
        });
        for (List<Hits> part : parts.subList(1, parts.size())) {
            IntStream.range(0, bare.length)
                    .forEach(i -> part.get(i)
                            .bestFirst()
                            .forEach(hit -> parts.get(0).get(i).offer(hit.entry(), hit.score())));
        }
        return parts.get(0);
    }

    private static double fit(double tolerances, double unknown) {
        return Double.isNaN(tolerances) ? unknown : Math.max(0, 1 - COST_AT_TOLERANCE * tolerances * tolerances);
    }

    private Identification verdict(
            Feature feature, double index, Hits hits, List<LibraryEntry> library, LibraryTimes times) {
        List<Hits.Hit> ranked = hits.bestFirst().stream()
                .map(hit -> {
                    LibraryEntry entry = library.get(hit.entry());
                    return Double.isNaN(index - entry.index())
                            ? new Hits.Hit(
                                    hit.entry(), hit.score() * fit(times.distance(feature.rt(), entry.rt()) / 2, 1))
                            : hit;
                })
                .filter(hit -> hit.score() > 0)
                .sorted(Hits.Hit.BEST_FIRST)
                .toList();
        if (ranked.isEmpty()) {
            return new Identification(feature.name(), "", Double.NaN, Double.NaN, "", Double.NaN);
        }
        LibraryEntry best = library.get(ranked.get(0).entry());
        String name = rounded(ranked.get(0)) >= leastScore ? best.name() : "";
        Optional<Hits.Hit> next = ranked.stream()
                .filter(hit -> !library.get(hit.entry()).name().equalsIgnoreCase(name))
                .findFirst();
        return new Identification(
                feature.name(),
                name,
                rounded(ranked.get(0)),
                Math.rint(10 * (index - best.index())) / 10,
                next.map(hit -> library.get(hit.entry()).name()).orElse(""),
                next.map(Identifier::rounded).orElse(Double.NaN));
    }

    private static double rounded(Hits.Hit hit) {
        return Math.rint(1000 * hit.score()) / 1000;
    }
}
