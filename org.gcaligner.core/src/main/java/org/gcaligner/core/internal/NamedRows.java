package org.gcaligner.core.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;

/** The compounds that a table's names tell apart. In an aligned table these are its rows, each of which has one position in all samples. */
public final class NamedRows {
    /** In an aligned table at least this share of the names that recur have one position for each of their rows. */
    private static final double EXACT = 0.9;
    /** Fewer recurring names may agree by chance. */
    private static final int LEAST_NAMES = 3;

    /** And at least this share of its rows have a position of their own. */
    private static final double DISTINCT = 0.75;

    private final Axis axis;
    private final int column;
    /** By name: its positions in the sample that has it most often. */
    private final Map<String, List<Double>> anchors = new HashMap<>();

    private final Set<String> repeated = new TreeSet<>();
    private final boolean aligned;

    public NamedRows(PeakTable table, Axis axis) {
        this.axis = axis;
        int named = Annotations.of(
                        table.columns(),
                        table.samples().stream().map(Sample::peaks).toList())
                .columns()[0];
        column = named >= 0 ? named : table.columns().attributeNames().indexOf(OwnColumn.FEATURE.header());
        Map<String, List<Double>> all = new HashMap<>();
        for (Sample sample : table.samples()) {
            Map<String, List<Double>> own = new HashMap<>();
            for (Peak peak : column < 0 ? List.<Peak>of() : sample.peaks()) {
                List<Double> positions = own.computeIfAbsent(name(peak), any -> new ArrayList<>());
                positions.add(axis.of(peak));
                if (positions.size() > 1 && isNamed(peak)) {
                    repeated.add(label(peak));
                }
            }
            own.forEach((name, positions) -> {
                all.computeIfAbsent(name, any -> new ArrayList<>()).addAll(positions);
                anchors.merge(name, positions, (first, second) -> second.size() > first.size() ? second : first);
            });
        }
        int recurring = 0;
        int exact = 0;
        for (Map.Entry<String, List<Double>> entry : all.entrySet()) {
            int own = anchorsOf(entry.getKey()).size();
            if (!entry.getKey().isEmpty() && entry.getValue().size() > own) {
                recurring++;
                exact += Set.copyOf(entry.getValue()).size() == own ? 1 : 0;
            }
        }
        // Hits that differ between runs at the very same time are no rows.
        long positions = all.values().stream().flatMap(List::stream).distinct().count();
        long rows = anchors.values().stream().mapToLong(List::size).sum();
        aligned = recurring >= LEAST_NAMES && exact >= EXACT * recurring && positions >= DISTINCT * rows;
    }

    private List<Double> anchorsOf(String name) {
        return anchors.getOrDefault(name, List.of());
    }

    public boolean hasNames() {
        return column >= 0;
    }

    public boolean areOfAlignedTable() {
        return aligned;
    }

    /** The names that some sample has more than once. */
    public Set<String> repeated() {
        return repeated;
    }

    /** As the table spells it. */
    public String label(Peak peak) {
        return column < 0 ? "" : peak.attributes().get(column).strip();
    }

    /** Whether its label is a name, and no "unknown". */
    public boolean isNamed(Peak peak) {
        return !Annotations.cleaned(label(peak)).isEmpty();
    }

    private String name(Peak peak) {
        return Annotations.nameKey(label(peak));
    }

    /** For each peak of a sample, a key that its compound has in all samples; empty if nothing tells. No two peaks get the same. */
    public List<String> keys(List<Peak> peaks) {
        List<String> keys = new ArrayList<>();
        Set<String> used = new HashSet<>();
        for (Peak peak : peaks) {
            double position = axis.of(peak);
            if (aligned && !Double.isNaN(position)) {
                keys.add(Text.distinct(name(peak) + "\n" + position, used));
            } else {
                boolean numbered = label(peak).matches(".*\\d.*");
                keys.add(
                        isNamed(peak)
                                        || numbered
                                        || (Double.isNaN(position)
                                                && !label(peak).isEmpty())
                                ? nearestFree(peak, used)
                                : "");
            }
        }
        return keys;
    }

    private String nearestFree(Peak peak, Set<String> used) {
        double[] distances = anchorsOf(name(peak)).stream()
                .mapToDouble(anchor -> Stats.orElse(Math.abs(anchor - axis.of(peak)), 0))
                .toArray();
        for (int anchor : Stats.order(distances)) {
            if (used.add(name(peak) + "\n" + anchor)) {
                return name(peak) + "\n" + anchor;
            }
        }
        throw new IllegalStateException("A name has as many anchors as any sample has peaks of it.");
    }
}
