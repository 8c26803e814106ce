package org.gcaligner.io.internal.peaks;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gcaligner.core.Text;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.io.internal.cells.FeatureColumns;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.tables.SampleRows;

/** Finds the results that were saved in a folder of exports, and would come back as further samples. */
public final class OwnResults {
    private OwnResults() {}

    /** Files that the user named are always kept. */
    public static List<FileTables> without(List<FileTables> files, Collection<Path> named, List<String> warnings) {
        Set<Path> results = new HashSet<>();
        Set<List<Object>> seen = new HashSet<>();
        boolean exports = files.stream().anyMatch(file -> !isAlignment(file));
        List<FileTables> plainestFirst = files.size() < 2
                ? List.of()
                : files.stream()
                        .sorted(Comparator.comparing(OwnResults::isAlignment)
                                .thenComparingInt(file -> file.samples().size())
                                .thenComparing(OwnResults::hasOurColumns))
                        .toList();
        for (FileTables file : plainestFirst) {
            List<List<Object>> own = file.samples().stream()
                    .filter(sample -> !sample.peaks().isEmpty())
                    .map(OwnResults::fingerprint)
                    .toList();
            boolean repeats = (hasOurColumns(file) || own.size() > 1)
                    && !own.isEmpty()
                    && 2 * own.stream().filter(seen::contains).count() > own.size();
            if (!named.contains(file.file()) && (repeats || (exports && isAlignment(file)))) {
                results.add(file.file());
            } else {
                seen.addAll(own);
            }
        }
        if (!results.isEmpty()) {
            warnings.add("Passed over " + Text.count(results.size(), "file")
                    + " with results or copies of the other files' samples: "
                    + String.join(
                            ", ",
                            files.stream()
                                    .map(FileTables::file)
                                    .filter(results::contains)
                                    .map(Inputs::fileName)
                                    .toList())
                    + ". Save results in another folder, or name such a file to read it.");
        }
        return files.stream().filter(file -> !results.contains(file.file())).toList();
    }

    private static List<Object> fingerprint(Sample sample) {
        long peaks = 0;
        for (Peak peak : sample.peaks()) {
            // A wide result may hold indices in place of the times.
            peaks = 1_000_003 * peaks + Double.hashCode(Double.isNaN(peak.area()) ? peak.rt() : peak.area());
        }
        return List.of(
                sample.name(),
                peaks,
                sample.peaks().size() > 2 ? 0.0 : sample.peaks().get(0).rt());
    }

    private static boolean isAlignment(FileTables file) {
        return file.taken().contains(new Reading.Taken(Reading.Aspect.FORMAT, new SampleRows().name()))
                || file.tables().stream()
                        .map(table -> table.columns().attributeNames())
                        .anyMatch(names -> names.contains(FeatureColumns.FEATURE)
                                && (names.contains(FeatureColumns.FLAGS) || names.contains("reason")));
    }

    private static boolean hasOurColumns(FileTables file) {
        return file.taken()
                .containsAll(List.of(
                        new Reading.Taken(Reading.Aspect.SAMPLE, "'sample'"),
                        new Reading.Taken(Reading.Aspect.TIME, "'rt'")));
    }
}
