package org.gcaligner.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.FeatureColumns;
import org.gcaligner.io.internal.cells.Notation;

/** Turns the long table of aligned peaks back into an alignment, for the steps that follow the aligner. */
public final class AlignedPeaks {
    private final PeakTable table;
    private final List<String> names;
    private final Axis axis;
    private final int[] carried;
    private final Map<String, Integer> features = new HashMap<>();
    private final List<FeatureDraft> drafts = new ArrayList<>();

    private AlignedPeaks(PeakTable table) {
        this.table = table;
        names = spelt(table.columns().attributeNames());
        requireColumn(names);
        axis = names.contains(FeatureColumns.corrected(Axis.RT))
                        || table.samples().stream()
                                .flatMap(sample -> sample.peaks().stream())
                                .anyMatch(peak -> Double.isNaN(peak.ri())
                                        && !cell(peak, FeatureColumns.FEATURE).isEmpty())
                ? Axis.RT
                : Axis.bestFor(table.columns());
        carried = IntStream.range(0, names.size())
                .filter(i -> !FeatureColumns.OF_ALIGNED_PEAKS.contains(names.get(i)))
                .toArray();
    }

    public static Alignment read(PeakTable table) {
        return new AlignedPeaks(table).alignment();
    }

    /** Like {@link #read}, but the peaks of a single run need no alignment: each is a feature. */
    public static Alignment readOrSingleRun(PeakTable table) {
        if (isAligned(table.columns().attributeNames()) || table.samples().size() > 1) {
            return read(table);
        }
        Axis axis = table.samples().stream()
                        .flatMap(sample -> sample.peaks().stream())
                        .anyMatch(peak -> Double.isNaN(peak.ri()))
                ? Axis.RT
                : Axis.bestFor(table.columns());
        return Alignment.of(
                table.samples().stream()
                        .map(sample -> new AlignedSample(
                                sample.name(),
                                IntStream.range(0, sample.peaks().size())
                                        .mapToObj(i -> AlignedPeak.uncorrected(
                                                sample.peaks().get(i), i, axis))
                                        .toList(),
                                sample.heading(),
                                false))
                        .toList(),
                Collections.nCopies(table.peakCount(), FeatureDraft.unnamed()),
                table.columns(),
                axis,
                table.warnings());
    }

    private static boolean isAligned(List<String> columns) {
        return spelt(columns).contains(FeatureColumns.FEATURE);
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
        return spelt(columns).contains(FeatureColumns.CONFIDENCE);
    }

    /** Restores the letter case of our columns. Beside an unchanged "feature", a "Flags" is the instrument's own. */
    private static List<String> spelt(List<String> columns) {
        return columns.contains(FeatureColumns.FEATURE)
                ? columns
                : columns.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }

    private Alignment alignment() {
        List<AlignedSample> samples = table.samples().stream()
                .map(sample -> new AlignedSample(
                        sample.name(),
                        sample.peaks().stream()
                                .map(peak -> aligned(sample.name(), peak))
                                .toList(),
                        List.of(),
                        sample.peaks().stream()
                                .map(peak -> cell(peak, FeatureColumns.FLAGS))
                                .distinct()
                                .flatMap(text -> FeatureColumns.parse(AlignedSample.Flag.values(), text).stream())
                                .collect(Collectors.toSet())))
                .toList();
        PeakColumns columns = new PeakColumns(
                Arrays.stream(carried)
                        .mapToObj(table.columns().attributes()::get)
                        .toList(),
                Math.min(carried.length, table.columns().areaPosition()),
                table.columns().indexed(),
                table.columns().nameColumn());
        return Alignment.tidied(samples, drafts, columns, axis, table.warnings());
    }

    private AlignedPeak aligned(String sample, Peak peak) {
        String name = cell(peak, FeatureColumns.FEATURE);
        int feature = name.isEmpty()
                ? AlignedPeak.UNASSIGNED
                : features.computeIfAbsent(name, key -> {
                    drafts.add(FeatureDraft.named(name, FeatureColumns.parseFlags(cell(peak, FeatureColumns.FLAGS))));
                    return drafts.size() - 1;
                });
        return new AlignedPeak(
                peak.withAttributes(
                        Arrays.stream(carried).mapToObj(peak.attributes()::get).toList()),
                feature,
                number(sample, peak, FeatureColumns.corrected(axis), axis.of(peak)),
                number(sample, peak, FeatureColumns.DRIFT, 0),
                number(sample, peak, FeatureColumns.CONFIDENCE, Double.NaN),
                FeatureColumns.parse(
                                AlignedPeak.Origin.values(), name.isEmpty() ? "" : cell(peak, FeatureColumns.FLAGS))
                        .stream()
                        .max(Comparator.naturalOrder())
                        .orElse(AlignedPeak.Origin.ALIGNED),
                cell(peak, FeatureColumns.FLAGS).contains(FeatureColumns.SETTLED));
    }

    private String cell(Peak peak, String column) {
        return names.contains(column) ? peak.attributes().get(names.indexOf(column)) : "";
    }

    private double number(String sample, Peak peak, String column, double fallback) {
        String text = cell(peak, column);
        if (!Notation.isMissing(text) && !Notation.isNumber(text)) {
            throw new BadInputException(
                    "The aligned peaks, sample '" + sample + "' at " + Text.number(peak.rt()) + " min: column '"
                            + column + "' holds '" + text + "', which is no number. Correct the cell, or align again.");
        }
        return Double.isNaN(Notation.POINT.parse(text)) ? fallback : Notation.POINT.parse(text);
    }
}
