package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.date.DateAndTimeCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.cell.SimpleFSLocationCellFactory;

/** A column that a node does not compute comes out with its very cells, type and properties. */
public class CarriedCellsTest extends InKnime {
    private static final int SEEDS = 6;
    private static final List<String> TEXTS =
            List.of("007", "7", "1.10", "1.1", "1,2", "1,234", "NA", " padded ", "", "=1+1", "1e3", "-");
    private static final List<Function<Random, DataCell>> KINDS = List.of(
            random -> new StringCell(TEXTS.get(random.nextInt(TEXTS.size()))),
            random -> new StringCell(random.nextBoolean() ? "1,2" : "1,234"),
            random -> new StringCell("NA"),
            random -> new StringCell(random.nextBoolean() ? "007" : "7"),
            random -> new IntCell(random.nextInt(3)),
            random -> new LongCell(9_007_199_254_740_992L + random.nextInt(4)),
            random -> new DoubleCell(List.of(0.1 + 0.2, -0.0, 1e-300, Double.NaN, Double.POSITIVE_INFINITY)
                    .get(random.nextInt(5))),
            random -> random.nextBoolean() ? BooleanCell.TRUE : BooleanCell.FALSE,
            random -> new DateAndTimeCell(2020, 5, 1 + random.nextInt(28)),
            random -> new SimpleFSLocationCellFactory(new FSLocation("LOCAL", "/"))
                    .createCell(new FSLocation("LOCAL", "/runs/" + random.nextInt(9))));

    private static DataColumnSpec column(String name, DataType type) {
        DataColumnSpecCreator column = new DataColumnSpecCreator(name, type);
        column.setProperties(new DataColumnProperties(Map.of("origin", name)));
        return column.createSpec();
    }

    /** Appends a column of each kind to the given ones. One cell in eight is missing. */
    private Step withEveryKind(String prefix, List<String> names, List<List<DataCell>> starts, Random random)
            throws InterruptedException {
        List<DataColumnSpec> columns = new ArrayList<>();
        IntStream.range(0, names.size())
                .forEach(i ->
                        columns.add(column(names.get(i), starts.get(0).get(i).getType())));
        IntStream.range(0, KINDS.size())
                .forEach(i -> columns.add(
                        column(prefix + i, KINDS.get(i).apply(random).getType())));
        List<DataRow> rows = new ArrayList<>();
        for (List<DataCell> start : starts) {
            List<DataCell> cells = new ArrayList<>(start);
            KINDS.forEach(kind -> cells.add(random.nextInt(8) == 0 ? DataType.getMissingCell() : kind.apply(random)));
            rows.add(new DefaultRow("in" + rows.size(), cells));
        }
        return flow.source(new DataTableSpec(columns.toArray(DataColumnSpec[]::new)), rows);
    }

    /** Rows in no order, each with an area of its own. */
    private Step peaks(List<DataCell> samples, Random random) throws InterruptedException {
        List<List<DataCell>> rows = new ArrayList<>();
        for (DataCell sample : samples) {
            for (int peak = 0; peak < 6; peak++) {
                rows.add(List.of(
                        sample,
                        new DoubleCell(7.5 + peak / 2.0 + random.nextDouble(0.01)),
                        new IntCell(100 + rows.size())));
            }
        }
        Collections.shuffle(rows, random);
        return withEveryKind("extra", List.of("sample", "rt", "area"), rows, random);
    }

    private static List<DataCell> samples(int seed) {
        return seed % 2 == 0
                ? List.of(new IntCell(1), new IntCell(2), new IntCell(30))
                : List.of(new StringCell("007"), new StringCell("7"), new StringCell("1.10"));
    }

    /** Finds each output row's source by its key column, and compares the input's columns, which bear the prefix in the output. */
    private static int assertCarried(Step input, String key, Step node, int port, String prefix, String... computed)
            throws InterruptedException {
        node.run();
        DataTableSpec before = input.spec(0);
        DataTableSpec after = node.spec(port);
        Map<DataCell, DataRow> sources = input.cells(0).stream()
                .collect(Collectors.toMap(row -> row.getCell(before.findColumnIndex(key)), row -> row));
        List<DataRow> rows = node.cells(port).stream()
                .filter(row -> !row.getCell(after.findColumnIndex(prefix + key)).isMissing())
                .toList();
        for (DataColumnSpec column : before) {
            String name = column.getName();
            if (!List.of(computed).contains(name)) {
                String where = node.node().getName() + ", " + prefix + name;
                assertEquals(
                        where,
                        column.getType(),
                        after.getColumnSpec(prefix + name).getType());
                assertEquals(
                        where,
                        column.getProperties(),
                        after.getColumnSpec(prefix + name).getProperties());
                for (DataRow row : rows) {
                    assertEquals(
                            where,
                            sources.get(row.getCell(after.findColumnIndex(prefix + key)))
                                    .getCell(before.findColumnIndex(name)),
                            row.getCell(after.findColumnIndex(prefix + name)));
                }
            }
        }
        assertTrue(node.columns(port).stream().allMatch(name -> name.matches("[ -~]+")));
        return rows.size();
    }

    @Test
    public void longTablesKeepTheirCellsThroughEveryNode() throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            Step peaks = peaks(samples(seed), new Random(seed));
            Step kovats = flow.add(Workflow.KOVATS).set("ladder", "5 10\n15 12").after(peaks);
            Step aligner = flow.add(Workflow.ALIGNER)
                    .set("method", seed % 3 == 0 ? "CLASSIC" : "CONSENSUS")
                    .after(kovats);
            Step editor = flow.add(Workflow.EDITOR).from(aligner, 1, 0);
            Step filter = flow.add(Workflow.FILTER).after(editor);
            assertEquals(18, assertCarried(peaks, "area", kovats, 0, ""));
            assertEquals(18, assertCarried(peaks, "area", aligner, 1, ""));
            assertEquals(18, assertCarried(peaks, "area", editor, 0, ""));
            assertEquals(18, assertCarried(peaks, "area", filter, 0, ""));
            assertEquals(
                    18,
                    assertCarried(
                            peaks,
                            "area",
                            flow.add(Workflow.IDENTIFIER).after(filter).from(flow.table("name|ri", "x|1050"), 0, 1),
                            0,
                            ""));
            assertEquals(
                    peaks.spec(0).getColumnSpec(0).getType(),
                    aligner.spec(0).getColumnSpec(0).getType());
        }
    }

    @Test
    public void wideTablesKeepTheirCellsInEachBlock() throws Exception {
        for (int seed = 0; seed < 2; seed++) {
            Step peaks = peaks(samples(seed), new Random(seed));
            Step aligner =
                    flow.add(Workflow.ALIGNER).set("outputLayout", "WIDE").after(peaks);
            Step kovats = flow.add(Workflow.KOVATS)
                    .set("ladder", "5 10\n15 12")
                    .set("outputLayout", "WIDE")
                    .after(peaks);
            for (DataCell sample : samples(seed)) {
                assertEquals(6, assertCarried(peaks, "area", aligner, 1, sample + " ", "sample"));
                assertEquals(6, assertCarried(peaks, "area", kovats, 0, sample + " ", "sample", "rt"));
            }
        }
    }

    @Test
    public void theWarperKeepsTheCellsOfThePeaksThatItMoves() throws Exception {
        Step peaks = peaks(List.of(new StringCell("glucoseA-short"), new StringCell("mannitolA-short")), new Random(1));
        Step warper = flow.add(Workflow.WARPER)
                .set("files/source", "COLUMN")
                .after(flow.table(
                        "path|note",
                        shared("ms/glucoseA-short.cdf") + "|first",
                        shared("ms/mannitolA-short.cdf") + "|second"))
                .from(peaks, 0, 2);
        assertEquals(12, assertCarried(peaks, "area", warper, 3, "", "rt"));
    }

    @Test
    public void metadataKeepTheirCellsInTheMatrix() throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Step aligner = flow.add(Workflow.ALIGNER).after(peaks(samples(seed), random));
            List<List<DataCell>> rows =
                    new ArrayList<>(samples(seed).stream().map(List::of).toList());
            Collections.shuffle(rows, random);
            Step metadata = withEveryKind("about", List.of("sample"), rows, random);
            assertEquals(
                    3,
                    assertCarried(
                            metadata,
                            "sample",
                            flow.add(Workflow.MATRIX).from(aligner, 1, 0).from(metadata, 0, 1),
                            0,
                            ""));
        }
    }

    @Test
    public void groupsThatOnlyLookLikeOneNumberStayApart() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.table("sample|rt|area", "a|5.0|1", "a|9.0|1", "b|5.0|1", "c|5.0|1"));
        Step metadata = flow.source(
                new DataTableSpec(column("colony", StringCell.TYPE)),
                List.of(new DefaultRow("a", "007"), new DefaultRow("b", "7"), new DefaultRow("c", "7")));
        Step filter = flow.add(Workflow.FILTER)
                .set("leastShare", 1.0)
                .set("groupColumn", "colony")
                .from(aligner, 1, 0)
                .from(metadata, 0, 1)
                .run();
        assertEquals(4, filter.rows(0).size());
    }
}
