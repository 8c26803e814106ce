package org.gcaligner.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureIdentity;
import org.gcaligner.core.consensus.Reference;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.io.internal.cells.FeatureColumns;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.cells.SpectrumCells;
import org.gcaligner.io.internal.cells.TableDescription;
import org.gcaligner.io.table.Grid;

/** Reads a saved features table, or any table of names with times or indices. Columns are known by name, and others are ignored. */
public final class References {
    private References() {}

    /** Where no header says so, the only column of text beside the positions holds the names. */
    private static Grid withNames(Grid grid) {
        Optional<Header> header =
                Header.find(grid, names -> Math.max(Role.TIME.find(names), Role.INDEX.find(names)) >= 0);
        if (header.isEmpty()
                || Role.NAME.find(header.get().names()) >= 0
                || Role.SAMPLE.find(header.get().names()) >= 0) {
            return grid;
        }
        int[] rows = header.get().rows();
        int[] texts = IntStream.range(0, header.get().names().size())
                .filter(column -> !header.get().isNumeric(column, rows)
                        && Arrays.stream(rows)
                                        .mapToObj(row -> grid.text(row, column))
                                        .distinct()
                                        .count()
                                == rows.length)
                .toArray();
        return texts.length == 1 ? TableDescription.headed(header.get(), Map.of(texts[0], "feature")) : grid;
    }

    public static Reference read(Grid given, ReadOptions options) {
        Grid grid = withNames(given);
        Header header = Header.require(
                grid,
                "a name (feature) and a time (rt) or an index (ri)",
                names -> Role.NAME.find(names) >= 0 && Math.max(Role.TIME.find(names), Role.INDEX.find(names)) >= 0);
        int name = Role.NAME.find(header.names());
        int time = Role.TIME.find(header.names());
        int index = Role.INDEX.find(header.names());
        Notation notation = Notation.detect(grid, header.row() + 1, grid.height(), column -> column == time, options);
        double perMinute = time < 0 ? 1 : Role.perMinute(header.names().get(time), 1);
        // Only our own table is trusted for the model's columns: another's "area" or "spread" may mean anything.
        boolean saved = header.column(FeatureColumns.AREA_SPREAD) >= 0;
        List<Feature> features = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int row : header.rows()) {
            if (!saved) {
                header.requireNoTotal(row);
            }
            if (grid.text(row, name).isEmpty() || !names.add(grid.text(row, name))) {
                throw grid.refuse(
                        row,
                        name,
                        "the name '" + grid.text(row, name)
                                + "' is empty or used twice. Give each feature its own name.");
            }
            ToDoubleFunction<String> model =
                    column -> saved ? notation.optional(grid, row, header.column(column), column) : Double.NaN;
            double rt = (index < 0
                            ? notation.require(grid, row, time, "retention time")
                            : notation.optional(grid, row, time, "retention time"))
                    / perMinute;
            features.add(new Feature(
                    grid.text(row, name),
                    index < 0 ? rt : notation.require(grid, row, index, "retention index"),
                    rt,
                    model.applyAsDouble(FeatureColumns.SPREAD),
                    0,
                    model.applyAsDouble(FeatureColumns.FREQUENCY),
                    model.applyAsDouble(FeatureColumns.AREA),
                    model.applyAsDouble(FeatureColumns.AREA_SPREAD),
                    model.applyAsDouble(FeatureColumns.OVERLOAD),
                    model.applyAsDouble(FeatureColumns.DRIFT),
                    OwnFlags.FEATURE.in(saved ? grid.text(row, header.column(FeatureColumns.FLAGS)) : ""),
                    identity(header, row, saved, notation)));
        }
        if (features.isEmpty()) {
            throw grid.refuse("the reference has no features. Give it at least one name and position.");
        }
        return new Reference(
                saved && nearlyInOrder(features)
                        ? features
                        : features.stream()
                                .sorted(Comparator.comparingDouble(Feature::position))
                                .toList(),
                index < 0 ? Axis.RT : Axis.RI);
    }

    private static FeatureIdentity identity(Header header, int row, boolean saved, Notation notation) {
        Grid grid = header.grid();
        String name = saved ? grid.text(row, header.column(FeatureColumns.NAME)) : "";
        Spectrum spectrum = SpectrumCells.read(grid, row, header.column(FeatureColumns.SPECTRUM));
        double share = saved
                ? notation.optional(grid, row, header.column(FeatureColumns.NAME_SHARE), FeatureColumns.NAME_SHARE)
                : Double.NaN;
        return new FeatureIdentity(
                name,
                name.isEmpty() ? Double.NaN : share >= 0 && share <= 1 ? share : 1,
                saved ? grid.text(row, header.column(FeatureColumns.RUNNER_UP)) : "",
                spectrum);
    }

    /** What a reference with these columns is aligned on, where the names alone tell. Takes what the peaks would be aligned on without it. */
    public static Optional<Axis> axis(List<String> columns, Axis wanted) {
        boolean times = Role.TIME.find(columns) >= 0;
        boolean indices = Role.INDEX.find(columns) >= 0;
        // Only in a saved table is every time known to be there.
        boolean unsure = times && indices && wanted == Axis.RT && !columns.contains(FeatureColumns.AREA_SPREAD);
        if (Role.NAME.find(columns) < 0 || !(times || indices) || unsure) {
            return Optional.empty();
        }
        return Optional.of(!indices || (times && wanted == Axis.RT) ? Axis.RT : Axis.RI);
    }

    /** Elution order may differ from the order of positions between close neighbours; anything more means that the user sorted the table. */
    private static boolean nearlyInOrder(List<Feature> features) {
        DoubleSummaryStatistics range =
                features.stream().mapToDouble(Feature::position).summaryStatistics();
        return IntStream.range(1, features.size())
                .allMatch(i -> features.get(i - 1).position() - features.get(i).position()
                        <= 0.02 * (range.getMax() - range.getMin()));
    }
}
