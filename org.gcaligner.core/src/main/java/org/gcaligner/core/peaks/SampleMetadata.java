package org.gcaligner.core.peaks;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.internal.columns.OwnColumn;

/** Facts about whole samples, such as species or colony, by sample name. */
public record SampleMetadata(List<Attribute> columns, Map<String, List<String>> rows) {
    public static final SampleMetadata NONE = new SampleMetadata(List.of(), Map.of());

    public SampleMetadata {
        columns = List.copyOf(columns);
        rows = Collections.unmodifiableMap(new LinkedHashMap<>(rows));
    }

    /**
     * The attributes that have one value within each sample, other than our own. Numbers that are the same in all samples are left out: they are an instrument's unused columns.
     */
    public static SampleMetadata foundIn(PeakTable peaks) {
        List<Attribute> attributes = peaks.columns().attributes();
        List<String> names = peaks.columns().attributeNames();
        List<Integer> kept = IntStream.range(0, attributes.size())
                .filter(column -> OwnColumn.headed(names.get(column), names)
                                .filter(OwnColumn::isCarried)
                                .isEmpty()
                        && describesSamples(peaks, column))
                .boxed()
                .toList();
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (Sample sample : peaks.samples()) {
            if (!sample.peaks().isEmpty()) {
                rows.put(
                        sample.name(),
                        kept.stream()
                                .map(sample.peaks().get(0).attributes()::get)
                                .toList());
            }
        }
        return new SampleMetadata(kept.stream().map(attributes::get).toList(), rows);
    }

    private static boolean describesSamples(PeakTable peaks, int column) {
        Set<String> values = new HashSet<>();
        boolean repeated = false;
        for (Sample sample : peaks.samples()) {
            List<String> own = sample.peaks().stream()
                    .map(peak -> peak.attributes().get(column))
                    .distinct()
                    .limit(2)
                    .toList();
            if (own.size() > 1) {
                return false;
            }
            values.addAll(own);
            repeated |= sample.peaks().size() > 1;
        }
        values.remove("");
        boolean numeric = peaks.columns().attributes().get(column).numeric();
        return numeric ? repeated && values.size() > 1 : !values.isEmpty();
    }

    /** The other's columns, after those of these columns that it lacks. */
    public SampleMetadata with(SampleMetadata other) {
        Set<String> replaced = other.columns.stream().map(Attribute::name).collect(Collectors.toSet());
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(column -> !replaced.contains(columns.get(column).name()))
                .boxed()
                .toList();
        Map<String, List<String>> joined = new LinkedHashMap<>();
        Stream.concat(rows.keySet().stream(), other.rows.keySet().stream())
                .forEach(sample -> joined.put(
                        sample,
                        Stream.concat(kept.stream().map(of(sample)::get), other.of(sample).stream())
                                .toList()));
        return new SampleMetadata(
                Stream.concat(kept.stream().map(columns::get), other.columns.stream())
                        .toList(),
                joined);
    }

    /** A sample's cells, all empty if it is not listed. */
    public List<String> of(String sample) {
        return rows.getOrDefault(sample, Collections.nCopies(columns.size(), ""));
    }

    /** A sample's cell in the named column. */
    public String value(String sample, String column) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).name().equalsIgnoreCase(column)) {
                return of(sample).get(i);
            }
        }
        throw new BadInputException("No column '" + column
                + "' has one value per sample. Choose another, or give it in a metadata table with a column 'sample'.");
    }
}
