package org.gcaligner.io.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.Table;

/** Peaks, aligned or not, one per row or in GCALIGNER's blocks. */
public final class PeakLayouts {
    private static final List<String> OF_ALIGNER = OwnColumn.headers(OwnColumn.madeBy(Step.ALIGN));
    private static final List<OwnColumn> FIRST = OwnColumn.madeBy(Step.READ);

    private PeakLayouts() {}

    /** The input's column that a long table's column carries along, if it is none of our own. */
    public static Optional<String> origin(Column column) {
        String name = column.name();
        if (OF_ALIGNER.contains(name)
                || OwnColumn.headers(FIRST).contains(name)
                || name.equals(OwnColumn.RI.header())) {
            return Optional.empty();
        }
        String bare = name.replaceFirst("^" + OwnColumn.DISPLACED, "");
        return Optional.of(OF_ALIGNER.contains(bare) ? bare : name);
    }

    /** A sample without peaks keeps one row, with its name alone. */
    public static Table longPeaks(PeakTable table) {
        List<Column> columns = peakColumns(table.columns(), List.of());
        return Table.of(
                columns,
                () -> table.samples().stream()
                        .flatMap(sample -> orPlaceholder(
                                sample.name(),
                                sample.peaks().stream()
                                        .map(peak -> cells(sample.name(), peak, table.columns()))
                                        .toList(),
                                columns.size())));
    }

    /** Corrected times, drift and confidence are there when the method gives them. */
    public static Table longAligned(Alignment alignment) {
        return longAligned(alignment, alignment.corrected());
    }

    /** With or without the columns of corrected times, whatever the peaks hold. */
    public static Table longAligned(Alignment alignment, boolean corrected) {
        List<Column> columns = peakColumns(alignment.columns(), OF_ALIGNER);
        columns.add(column(OwnColumn.FEATURE));
        if (corrected) {
            Stream.of(OwnColumn.corrected(alignment.axis()), OwnColumn.DRIFT, OwnColumn.CONFIDENCE)
                    .map(PeakLayouts::column)
                    .forEach(columns::add);
        }
        columns.add(column(OwnColumn.FLAGS));
        return Table.of(
                columns,
                () -> alignment.samples().stream()
                        .flatMap(sample ->
                                orPlaceholder(sample.name(), rows(alignment, sample, corrected), columns.size())));
    }

    private static Column column(OwnColumn column) {
        return Column.of(column.attribute());
    }

    private static List<List<Object>> rows(Alignment alignment, AlignedSample sample, boolean corrected) {
        List<List<Object>> rows = new ArrayList<>();
        for (AlignedPeak peak : sample.peaks()) {
            List<Object> cells = cells(sample.name(), peak.peak(), alignment.columns());
            cells.add(peak.assigned() ? alignment.features().get(peak.feature()).name() : "");
            if (corrected) {
                cells.addAll(Cells.row(peak.corrected(), peak.drift(), peak.confidence()));
            }
            cells.add(flags(alignment, sample, peak));
            rows.add(cells);
        }
        return rows;
    }

    /** A peak that is summed or unassigned says by that what the user decided. */
    private static String flags(Alignment alignment, AlignedSample sample, AlignedPeak peak) {
        List<Enum<?>> flags = new ArrayList<>(
                peak.assigned()
                        ? alignment.features().get(peak.feature()).flags()
                        : Set.of(OwnFlags.Decision.UNASSIGNED));
        if (peak.origin() != AlignedPeak.Origin.ALIGNED) {
            flags.add(peak.origin());
        }
        if (peak.settled() && peak.assigned() && !peak.summed()) {
            flags.add(OwnFlags.Decision.SETTLED);
        }
        flags.addAll(sample.flags());
        return flags.isEmpty() ? "" : OwnFlags.words(flags);
    }

    /** An input column with the name of a result column gives way. */
    private static List<Column> peakColumns(PeakColumns columns, List<String> reserved) {
        List<Column> all =
                new ArrayList<>(FIRST.stream().map(PeakLayouts::column).toList());
        for (Attribute attribute : columns.attributes()) {
            boolean displaced = reserved.contains(attribute.name());
            all.add(Column.of(
                    displaced
                            ? new Attribute(OwnColumn.DISPLACED + attribute.name(), attribute.numeric())
                            : attribute));
        }
        if (columns.indexed()) {
            all.add(column(OwnColumn.RI));
        }
        return all;
    }

    private static List<Object> cells(String sample, Peak peak, PeakColumns columns) {
        List<Object> cells = new ArrayList<>(Cells.row(sample, peak.rt(), peak.area()));
        cells.addAll(peak.attributes());
        if (columns.indexed()) {
            cells.add(peak.ri());
        }
        return cells;
    }

    private static Stream<List<Object>> orPlaceholder(String sample, List<List<Object>> rows, int width) {
        return rows.isEmpty()
                ? Stream.of(Cells.join(Cells.row(sample), Collections.nCopies(width - 1, "").stream()))
                : rows.stream();
    }

    /** GCALIGNER's input layout. Indices, where there are any, stand in place of the times, as in GCKOVATS's output. */
    public static Table widePeaks(PeakTable table) {
        int rows = table.samples().stream()
                .mapToInt(sample -> sample.peaks().size())
                .max()
                .orElse(0);
        return new WideLayout(table, Axis.bestFor(table.columns()))
                .table(() -> IntStream.range(0, rows)
                        .mapToObj(row -> IntStream.range(0, table.samples().size())
                                .filter(sample -> row
                                        < table.samples().get(sample).peaks().size())
                                .boxed()
                                .collect(Collectors.toMap(
                                        sample -> sample,
                                        sample -> table.samples()
                                                .get(sample)
                                                .peaks()
                                                .get(row)))));
    }

    /** GCALIGNER's output layout: a row per feature, then one per unassigned or summed peak. */
    public static Table wideAligned(Alignment alignment) {
        return new WideLayout(alignment.peaks(), alignment.axis())
                .table(() -> Stream.concat(
                        IntStream.range(0, alignment.features().size())
                                .mapToObj(feature -> alignment.members(feature).stream()
                                        .collect(Collectors.toMap(
                                                Member::sample,
                                                member -> member.peak().peak()))),
                        IntStream.range(0, alignment.samples().size())
                                .boxed()
                                .flatMap(sample -> alignment.samples().get(sample).peaks().stream()
                                        .filter(peak -> !peak.assigned() || peak.summed())
                                        .map(peak -> Map.of(sample, peak.peak())))));
    }
}
