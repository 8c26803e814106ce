package org.gcaligner.io.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.SampleCheck;
import org.gcaligner.core.fill.GapFiller;
import org.gcaligner.core.internal.Verdict;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.review.Identities;
import org.gcaligner.core.review.ReviewItem;
import org.gcaligner.core.review.SampleMap;
import org.gcaligner.core.spectra.Spectrum;

/** An alignment as its page takes it. */
final class ReviewData {
    private static final int MOST_ITEMS = 20;
    private static final int MOST_DOUBTS = 12;
    private static final int MOST_IONS = 40;
    /** Further traces would not be told apart, and make the page slow to open. */
    private static final int MOST_TRACES = 200;

    private final Alignment alignment;
    private final Identities identities;
    private final Map<String, Integer> names = new LinkedHashMap<>(Map.of("", 0));

    ReviewData(Alignment alignment) {
        this.alignment = alignment;
        identities = new Identities(alignment);
    }

    Map<String, Object> all(SampleMetadata given, List<TraceSketch> traces, boolean editable) {
        SampleMetadata metadata = SampleMetadata.foundIn(alignment.peaks()).with(given);
        List<ReviewItem> queue = ReviewItem.queue(alignment);
        SampleMap map = new SampleMap(alignment);
        alignment
                .samples()
                .forEach(sample ->
                        sample.peaks().forEach(peak -> names.putIfAbsent(identities.name(peak), names.size())));
        Map<String, Object> data = new HashMap<>(Map.of(
                "unit",
                alignment.axis() == Axis.RT ? "min" : "RI",
                "corrected",
                alignment.corrected(),
                "warnings",
                alignment.warnings(),
                "editable",
                editable,
                "names",
                names.keySet(),
                "features",
                alignment.features().stream().map(ReviewData::describe).toList(),
                "checks",
                alignment.sampleChecks().stream().map(ReviewData::describe).toList(),
                "samples",
                (Iterable<Object>)
                        () -> alignment.samples().stream().map(this::describe).iterator()));
        data.put("queue", queue.stream().limit(MOST_ITEMS).map(this::describe).toList());
        Verdict verdict = Verdict.of(alignment, queue);
        data.put("grade", OwnFlags.word(verdict.grade()));
        data.put("doubted", verdict.doubted());
        data.put(
                "map",
                Map.of(
                        "scores",
                        List.of(map.scores(0), map.scores(1)),
                        "explained",
                        List.of(map.explained(0), map.explained(1))));
        data.put(
                "metadata",
                metadata.columns().stream()
                        .map(column -> List.of(
                                column.name(),
                                alignment.samples().stream()
                                        .map(sample -> metadata.value(sample.name(), column.name()))
                                        .toList()))
                        .toList());
        List<String> samples =
                alignment.samples().stream().map(AlignedSample::name).toList();
        Set<String> known = Set.copyOf(samples);
        data.put(
                "traces",
                traces.stream()
                        .limit(MOST_TRACES)
                        .flatMap(trace -> GapFiller.sampleOf(known, trace.name, trace.fileName).stream()
                                .map(sample -> List.of(samples.indexOf(sample), trace.data())))
                        .toList());
        return data;
    }

    private static Object describe(Feature feature) {
        return Map.of(
                "name",
                feature.name(),
                "position",
                feature.position(),
                "spread",
                feature.spread(),
                "area",
                Text.round(feature.area(), 4),
                "flags",
                OwnFlags.words(feature.flags()),
                "compound",
                feature.identity().name(),
                "share",
                feature.identity().share(),
                "spectrum",
                ions(feature.identity().spectrum()));
    }

    private static List<int[]> ions(Spectrum spectrum) {
        return IntStream.range(0, spectrum.size())
                .mapToObj(ion -> new int[] {spectrum.mass(ion), (int) Math.round(spectrum.intensity(ion))})
                .sorted(Comparator.comparingInt(ion -> -ion[1]))
                .limit(MOST_IONS)
                .toList();
    }

    private static Object describe(SampleCheck check) {
        return Map.of(
                "matched",
                check.matched(),
                "shift",
                check.shift(),
                "batch",
                check.batch(),
                "peaks",
                check.peaks(),
                "flags",
                OwnFlags.words(check.flags()));
    }

    private Object describe(ReviewItem item) {
        return Map.of(
                "features",
                item.features(),
                "weight",
                item.weight() / alignment.samples().size(),
                "count",
                item.doubts().size(),
                "peaks",
                item.doubts().stream()
                        .filter(doubt -> doubt.sample() >= 0)
                        .map(doubt -> List.of(doubt.sample(), doubt.peak()))
                        .toList(),
                "wholes",
                item.doubts().stream()
                        .filter(doubt -> doubt.sample() < 0)
                        .flatMap(doubt -> Stream.of(doubt.feature(), doubt.other()))
                        .distinct()
                        .toList(),
                "doubts",
                item.doubts().stream()
                        .limit(MOST_DOUBTS)
                        .map(doubt -> Map.of(
                                "kind",
                                OwnFlags.word(doubt.kind()),
                                "feature",
                                doubt.feature(),
                                "other",
                                doubt.other(),
                                "sample",
                                doubt.sample(),
                                "peak",
                                doubt.peak(),
                                "recommended",
                                doubt.recommended(),
                                "spectrum",
                                doubt.sample() < 0
                                        ? List.of()
                                        : ions(identities.spectrum(alignment
                                                .samples()
                                                .get(doubt.sample())
                                                .peaks()
                                                .get(doubt.peak())))))
                        .toList());
    }

    private Object describe(AlignedSample sample) {
        Function<ToDoubleFunction<AlignedPeak>, double[]> values =
                value -> sample.peaks().stream().mapToDouble(value).toArray();
        return Map.of(
                "name",
                sample.name(),
                "rt",
                sample.peaks().stream()
                        .map(peak -> Text.number(peak.peak().rt()))
                        .collect(Collectors.joining(" ")),
                "index",
                alignment.axis() == Axis.RT
                        ? List.of()
                        : values.apply(peak -> peak.peak().ri()),
                "area",
                values.apply(peak -> Text.round(peak.peak().area(), 4)),
                "feature",
                values.apply(AlignedPeak::feature),
                "corrected",
                values.apply(peak -> Text.round(peak.corrected(), 6)),
                "drift",
                values.apply(peak -> Text.round(peak.drift(), 3)),
                "confidence",
                values.apply(peak -> Text.round(peak.confidence(), 2)),
                "hit",
                names.size() == 1 ? List.of() : values.apply(peak -> names.getOrDefault(identities.name(peak), 0)),
                "origins",
                Map.of("filled", places(sample, AlignedPeak::filled), "summed", places(sample, AlignedPeak::summed)));
    }

    private static int[] places(AlignedSample sample, Predicate<AlignedPeak> test) {
        return IntStream.range(0, sample.peaks().size())
                .filter(i -> test.test(sample.peaks().get(i)))
                .toArray();
    }
}
