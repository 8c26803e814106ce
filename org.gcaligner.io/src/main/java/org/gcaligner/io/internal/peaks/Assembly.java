package org.gcaligner.io.internal.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.io.internal.cells.Inputs;

/** Joins the tables of several files into one, with the columns of all. */
public final class Assembly {
    /** In minutes. */
    private static final double LONGEST_RUN = 150;

    /** Repeats of this share of a sample's peaks are no chance. */
    private static final double REPEATED = 0.1;

    private Assembly() {}

    /** For files that each hold one compound: joins their samples of the same name. */
    public static PeakTable joinCompounds(List<PeakTable> parts) {
        List<String> names = parts.stream()
                .flatMap(part -> part.samples().stream())
                .map(Sample::name)
                .toList();
        PeakTable apart = join(parts, List.of());
        Map<String, List<Peak>> peaks = new LinkedHashMap<>();
        IntStream.range(0, names.size())
                .forEach(i -> peaks.computeIfAbsent(names.get(i), any -> new ArrayList<>())
                        .addAll(apart.samples().get(i).peaks()));
        return new PeakTable(
                peaks.entrySet().stream()
                        .map(sample -> Sample.of(sample.getKey(), sample.getValue()))
                        .toList(),
                apart.columns(),
                List.of());
    }

    public static PeakTable join(List<PeakTable> parts, List<String> earlierWarnings) {
        List<String> warnings = new ArrayList<>(earlierWarnings);
        Map<String, Boolean> numeric = new LinkedHashMap<>();
        for (PeakTable part : parts) {
            warnings.addAll(part.warnings());
            for (Attribute attribute : part.columns().attributes()) {
                numeric.merge(
                        attribute.name(),
                        attribute.numeric() || (parts.size() > 1 && isEmpty(part, attribute)),
                        Boolean::logicalAnd);
            }
        }
        numeric.replaceAll((name, all) -> all
                && parts.stream().anyMatch(part -> part.columns().attributes().contains(new Attribute(name, true))));
        List<String> columns = List.copyOf(numeric.keySet());
        Iterator<String> names = Inputs.distinct(
                        parts.stream()
                                .flatMap(part -> part.samples().stream())
                                .map(Sample::name)
                                .toList(),
                        warnings)
                .iterator();
        List<Sample> samples = new ArrayList<>();
        for (PeakTable part : parts) {
            int[] source = columns.stream()
                    .mapToInt(part.columns().attributeNames()::indexOf)
                    .toArray();
            for (Sample sample : part.samples()) {
                samples.add(
                        parts.size() == 1
                                ? sample
                                : Sample.of(
                                        names.next(),
                                        sample.peaks().stream()
                                                .map(peak -> peak.withAttributes(Arrays.stream(source)
                                                        .mapToObj(i -> i < 0
                                                                ? ""
                                                                : peak.attributes()
                                                                        .get(i))
                                                        .toList()))
                                                .toList()));
            }
        }
        List<String> negative = samples.stream()
                .filter(sample -> sample.peaks().stream().anyMatch(peak -> peak.area() < 0))
                .map(Sample::name)
                .toList();
        // The aligner has told of all this, and every later step would repeat it.
        boolean aligned = columns.containsAll(List.of(OwnColumn.FEATURE.header(), OwnColumn.FLAGS.header()));
        if (!negative.isEmpty() && !aligned) {
            warnings.add("Negative areas in " + Text.some(negative)
                    + ". They are kept, and distort relative amounts; check the integration.");
        }
        if (!aligned) {
            warnOfLostAreas(samples, warnings);
            warnOfMixedUnits(samples, warnings);
            warnOfRepeats(samples, warnings);
        }
        int areaPosition = parts.stream()
                .mapToInt(part -> part.columns().areaPosition())
                .filter(position -> position != PeakColumns.NO_AREA)
                .findFirst()
                .orElse(PeakColumns.NO_AREA);
        return new PeakTable(
                samples,
                new PeakColumns(
                        numeric.entrySet().stream()
                                .map(entry -> new Attribute(entry.getKey(), entry.getValue()))
                                .toList(),
                        areaPosition,
                        parts.stream().anyMatch(part -> part.columns().indexed())),
                List.copyOf(new LinkedHashSet<>(warnings)));
    }

    /** A study of times alone is fine, but not a few such samples among others. */
    private static void warnOfLostAreas(List<Sample> samples, List<String> warnings) {
        Map<Boolean, List<String>> lacking = samples.stream()
                .filter(sample -> !sample.peaks().isEmpty())
                .collect(Collectors.partitioningBy(
                        sample -> sample.peaks().stream().allMatch(peak -> Double.isNaN(peak.area())),
                        Collectors.mapping(Sample::name, Collectors.toList())));
        if (lacking.values().stream().noneMatch(List::isEmpty)) {
            warnings.add("No peak has an area in " + Text.some(lacking.getOrDefault(true, List.of()))
                    + ". The peaks are kept, but give no amounts. Export those samples again with their areas.");
        }
    }

    /** A reader that takes further hits or further ions for peaks gives the same time and area again and again. */
    private static void warnOfRepeats(List<Sample> samples, List<String> warnings) {
        List<String> repeating = samples.stream()
                .filter(sample -> {
                    List<Peak> peaks = sample.peaks();
                    long repeats = IntStream.range(1, peaks.size())
                            .filter(i -> peaks.get(i).rt() == peaks.get(i - 1).rt()
                                    && Double.compare(
                                                    peaks.get(i).area(),
                                                    peaks.get(i - 1).area())
                                            == 0)
                            .count();
                    return repeats > 1 && repeats >= REPEATED * peaks.size();
                })
                .map(Sample::name)
                .toList();
        if (!repeating.isEmpty()) {
            warnings.add(
                    "Many peaks share their time and area with another in " + Text.some(repeating)
                            + ". Each counts, and becomes a feature of its own. If the table has a row per library hit or per ion, keep one row per peak.");
        }
    }

    private static void warnOfMixedUnits(List<Sample> samples, List<String> warnings) {
        Map<Boolean, List<Sample>> late = samples.stream()
                .filter(sample -> !sample.peaks().isEmpty())
                .collect(Collectors.partitioningBy(sample -> end(sample) > LONGEST_RUN));
        List<Sample> inSeconds = late.getOrDefault(true, List.of());
        double longest = late.getOrDefault(false, List.of()).stream()
                .mapToDouble(Assembly::end)
                .max()
                .orElse(Double.NaN);
        if (inSeconds.stream().anyMatch(sample -> end(sample) > 20 * longest)) {
            warnings.add("The times seem to be in seconds in "
                    + Text.some(inSeconds.stream().map(Sample::name).toList())
                    + ", and in minutes in the other samples. Head their time column 'rt (s)', or convert them.");
        }
    }

    private static double end(Sample sample) {
        return sample.peaks().get(sample.peaks().size() - 1).rt();
    }

    private static boolean isEmpty(PeakTable part, Attribute attribute) {
        int position = part.columns().attributes().indexOf(attribute);
        return part.samples().stream()
                .flatMap(sample -> sample.peaks().stream())
                .allMatch(peak -> peak.attributes().get(position).isEmpty());
    }
}
