package org.gcaligner.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.io.internal.cells.Notation;

/** Turns the long table of aligned peaks back into an alignment, for the steps that follow the aligner. */
public final class AlignedPeaks {
    private static final List<String> OF_ALIGNER = OwnColumn.headers(OwnColumn.madeBy(Step.ALIGN));

    /** What one cell of flags says of a peak, its feature and its sample. */
    private record Flags(
            AlignedPeak.Origin origin, boolean settled, Set<Feature.Flag> ofFeature, Set<AlignedSample.Flag> ofSample) {
        static Flags in(String cell) {
            return new Flags(
                    OwnFlags.ORIGIN.in(cell).stream()
                            .max(Comparator.naturalOrder())
                            .orElse(AlignedPeak.Origin.ALIGNED),
                    OwnFlags.DECISION.in(cell).contains(OwnFlags.Decision.SETTLED),
                    OwnFlags.FEATURE.in(cell),
                    OwnFlags.SAMPLE.in(cell));
        }
    }

    private final PeakTable table;
    private final Map<OwnColumn, Integer> places = new EnumMap<>(OwnColumn.class);
    private final Axis axis;
    private final int[] carried;
    private final Map<String, Flags> flags = new HashMap<>();
    private final Map<String, Integer> features = new HashMap<>();
    private final List<FeatureDraft> drafts = new ArrayList<>();

    private AlignedPeaks(PeakTable table) {
        this.table = table;
        List<String> names = spelt(table.columns().attributeNames());
        requireColumn(names);
        OwnColumn.madeBy(Step.ALIGN).forEach(column -> places.put(column, column.in(names)));
        boolean onTimes = OwnColumn.CORRECTED_RT.in(names) >= 0
                || peaks(table)
                        .anyMatch(peak -> Double.isNaN(peak.ri())
                                && !cell(peak, OwnColumn.FEATURE).isEmpty());
        axis = onTimes ? Axis.RT : Axis.bestFor(table.columns());
        carried = IntStream.range(0, names.size())
                .filter(i -> !OF_ALIGNER.contains(names.get(i)))
                .toArray();
    }

    private static Stream<Peak> peaks(PeakTable table) {
        return table.samples().stream().flatMap(sample -> sample.peaks().stream());
    }

    public static Alignment read(PeakTable table) {
        return new AlignedPeaks(table).alignment();
    }

    /** Like {@link #read}, but the peaks of a single run need no alignment: each is a feature. */
    public static Alignment readOrSingleRun(PeakTable table) {
        if (isAligned(table.columns().attributeNames()) || table.samples().size() > 1) {
            return read(table);
        }
        Axis axis = peaks(table).anyMatch(peak -> Double.isNaN(peak.ri())) ? Axis.RT : Axis.bestFor(table.columns());
        List<AlignedSample> samples = new ArrayList<>();
        for (Sample sample : table.samples()) {
            List<AlignedPeak> peaks = new ArrayList<>();
            sample.peaks().forEach(peak -> peaks.add(AlignedPeak.uncorrected(peak, peaks.size(), axis)));
            samples.add(new AlignedSample(sample.name(), peaks, sample.heading(), false));
        }
        return Alignment.of(
                samples,
                Collections.nCopies(table.peakCount(), FeatureDraft.unnamed()),
                table.columns(),
                axis,
                table.warnings());
    }

    private static boolean isAligned(List<String> columns) {
        return OwnColumn.FEATURE.in(spelt(columns)) >= 0;
    }

    /** Raises the error that a table with these columns would give. */
    public static void requireColumn(List<String> columns) {
        if (!isAligned(columns)) {
            throw new BadInputException(
                    "The peaks have no column 'feature', so they are not aligned. Give the aligner's long table "
                            + Setting.LONG_LAYOUT + ".");
        }
    }

    /** Whether a table with these columns has corrected times and confidences. */
    public static boolean isCorrected(List<String> columns) {
        return OwnColumn.CONFIDENCE.in(spelt(columns)) >= 0;
    }

    /** Restores the letter case of our columns. Beside an unchanged "feature", a "Flags" is the instrument's own. */
    private static List<String> spelt(List<String> columns) {
        return OwnColumn.FEATURE.in(columns) >= 0
                ? columns
                : columns.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }

    private Alignment alignment() {
        List<AlignedSample> samples = new ArrayList<>();
        for (Sample sample : table.samples()) {
            List<AlignedPeak> peaks = new ArrayList<>();
            Set<AlignedSample.Flag> ofSample = EnumSet.noneOf(AlignedSample.Flag.class);
            for (Peak peak : sample.peaks()) {
                Flags own = flags.computeIfAbsent(cell(peak, OwnColumn.FLAGS), Flags::in);
                ofSample.addAll(own.ofSample);
                peaks.add(aligned(sample.name(), peak, own));
            }
            samples.add(new AlignedSample(sample.name(), peaks, List.of(), ofSample));
        }
        PeakColumns columns = new PeakColumns(
                Arrays.stream(carried).mapToObj(this::attribute).toList(),
                Math.min(carried.length, table.columns().areaPosition()),
                table.columns().indexed(),
                table.columns().nameColumn());
        return Alignment.tidied(samples, drafts, columns, axis, table.warnings());
    }

    /** An empty column shows no type, so one of ours takes its declared one. */
    private Attribute attribute(int place) {
        Attribute attribute = table.columns().attributes().get(place);
        return OwnColumn.headed(attribute.name(), table.columns().attributeNames())
                .filter(column -> peaks(table)
                        .allMatch(peak -> peak.attributes().get(place).isEmpty()))
                .map(OwnColumn::attribute)
                .orElse(attribute);
    }

    private AlignedPeak aligned(String sample, Peak peak, Flags own) {
        String name = cell(peak, OwnColumn.FEATURE);
        if (!name.isEmpty() && features.putIfAbsent(name, drafts.size()) == null) {
            drafts.add(FeatureDraft.named(name, own.ofFeature));
        }
        return new AlignedPeak(
                peak.withAttributes(
                        Arrays.stream(carried).mapToObj(peak.attributes()::get).toList()),
                features.getOrDefault(name, AlignedPeak.UNASSIGNED),
                number(sample, peak, OwnColumn.corrected(axis), axis.of(peak)),
                number(sample, peak, OwnColumn.DRIFT, 0),
                number(sample, peak, OwnColumn.CONFIDENCE, Double.NaN),
                name.isEmpty() ? AlignedPeak.Origin.ALIGNED : own.origin,
                own.settled);
    }

    private String cell(Peak peak, OwnColumn column) {
        int place = places.getOrDefault(column, -1);
        return place < 0 ? "" : peak.attributes().get(place);
    }

    private double number(String sample, Peak peak, OwnColumn column, double fallback) {
        String text = cell(peak, column);
        double number = Notation.POINT.parse(text);
        if (Double.isNaN(number) && !Notation.isMissing(text) && !Notation.isNumber(text)) {
            throw new BadInputException("The aligned peaks, sample '" + sample + "' at " + Text.number(peak.rt())
                    + " min: column '" + column.header() + "' holds '" + text
                    + "', which is no number. Correct the cell, or align again.");
        }
        return Double.isNaN(number) ? fallback : number;
    }
}
