package org.gcaligner.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.consensus.Reference;
import org.gcaligner.core.edit.KnownFeature;
import org.gcaligner.core.edit.PeakAddress;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.io.internal.cells.FeatureColumns;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.MatrixRows;
import org.gcaligner.io.internal.cells.MetadataColumns;
import org.gcaligner.io.internal.cells.PeakCells;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.Grid;
import org.gcaligner.io.table.Table;

/** Reads the features of an earlier alignment from its features table or its matrix, so that their names can last. */
public final class EarlierNames {
    /** So many of a sample's largest peaks are tried as the one that is largest in the matrix. */
    private static final int TRIED = 20;

    private static final double SAME = 1e-7;

    private EarlierNames() {}

    /** The present alignment tells which peaks a matrix's values came from. */
    public static List<KnownFeature> read(Grid grid, Alignment present, ReadOptions options) {
        Optional<Header> header = Header.find(grid, names -> names.size() > 1);
        if (header.isEmpty()
                || Role.NAME.find(header.get().names()) < 0
                || Role.SAMPLE.find(header.get().names()) >= 0) {
            return ofMatrix(MatrixRows.of(grid), present, options);
        }
        int name = Role.NAME.find(header.get().names());
        Map<String, Integer> rows = new HashMap<>();
        Arrays.stream(header.get().rows()).forEach(row -> rows.put(grid.text(row, name), row));
        Reference table = References.read(grid, options);
        return table.features().stream()
                .map(feature -> new KnownFeature(
                        feature,
                        table.axis(),
                        PeakCells.read(grid.text(
                                rows.getOrDefault(feature.name(), 0),
                                header.get().column(FeatureColumns.PEAKS)))))
                .toList();
    }

    /** What {@link #read} needs of a features table, and no more. */
    public static Table table(Alignment alignment) {
        return Table.of(
                List.of(
                        Column.text(FeatureColumns.FEATURE),
                        Column.number(alignment.axis().column()),
                        Column.text(FeatureColumns.PEAKS)),
                () -> IntStream.range(0, alignment.features().size())
                        .mapToObj(i -> KnownFeature.of(alignment, i))
                        .map(known -> List.of(
                                known.feature().name(), known.feature().position(), PeakCells.text(known.peaks()))));
    }

    private static List<KnownFeature> ofMatrix(MatrixRows matrix, Alignment present, ReadOptions options) {
        List<Integer> numeric = IntStream.range(0, matrix.names().size())
                .filter(column -> column != matrix.sample() && matrix.isNumeric(column))
                .boxed()
                .toList();
        List<double[]> all = matrix.values(numeric, options);
        List<Integer> features = MetadataColumns.guess(
                        numeric.stream().map(matrix.names()::get).toList(), all, 0, Set.of(), true)
                .features();
        if (features.isEmpty()) {
            throw matrix.header()
                    .grid()
                    .refuse("found no features to take names from. Give an earlier matrix, or a features table.");
        }
        List<List<PeakAddress>> peaks = Stream.<List<PeakAddress>>generate(ArrayList::new)
                .limit(features.size())
                .toList();
        List<String> samples = List.copyOf(matrix.bySample().keySet());
        for (AlignedSample sample : present.samples()) {
            int row = samples.indexOf(sample.name());
            if (row >= 0) {
                sources(
                                features.stream()
                                        .mapToDouble(column -> all.get(column)[row])
                                        .toArray(),
                                sample)
                        .forEach((column, peak) -> peaks.get(column).add(new PeakAddress(sample.name(), peak.rt())));
            }
        }
        return IntStream.range(0, features.size())
                .mapToObj(i -> KnownFeature.named(matrix.names().get(numeric.get(features.get(i))))
                        .withPeaks(peaks.get(i)))
                .toList();
    }

    /** The peaks behind a sample's values, by column. The values are their areas times one unknown factor, or the logarithms of that. */
    private static Map<Integer, Peak> sources(double[] values, AlignedSample sample) {
        List<Peak> peaks = sample.peaks().stream()
                .map(AlignedPeak::peak)
                .filter(peak -> peak.area() > 0)
                .sorted(Comparator.comparingDouble(Peak::area))
                .toList();
        double[] areas = peaks.stream().mapToDouble(Peak::area).toArray();
        Map<Integer, Peak> best = Map.of();
        for (double[] scaled :
                List.of(values, Arrays.stream(values).map(Math::exp).toArray())) {
            double largest =
                    Arrays.stream(scaled).filter(Double::isFinite).max().orElse(0);
            for (int top = areas.length - 1; top >= Math.max(0, areas.length - TRIED) && largest > 0; top--) {
                Map<Integer, Peak> found = new TreeMap<>();
                for (int column = 0; column < scaled.length; column++) {
                    double area = scaled[column] * areas[top] / largest;
                    int at = -1 - Arrays.binarySearch(areas, area * (1 - SAME));
                    // Two peaks of one area cannot be told apart.
                    if (at >= 0
                            && at < areas.length
                            && areas[at] <= area * (1 + SAME)
                            && (at + 1 == areas.length || areas[at + 1] > area * (1 + SAME))) {
                        found.put(column, peaks.get(at));
                    }
                }
                // Nor can two columns of one value, as the zeros are.
                Map<Peak, Long> uses =
                        found.values().stream().collect(Collectors.groupingBy(peak -> peak, Collectors.counting()));
                found.values().removeIf(peak -> uses.getOrDefault(peak, 0L) > 1);
                best = found.size() > Math.max(2, best.size()) ? found : best;
            }
        }
        return best;
    }
}
