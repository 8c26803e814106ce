package org.gcaligner.io.internal.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.quantify.KnownAmount;
import org.gcaligner.io.CompoundTables;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Keys;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Preview;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.table.Grid;

/**
 * The known amounts of calibration runs, in any of the layouts that laboratories keep.
 *
 * @param alignment the study, with a run added for each level whose area the table itself holds
 */
record CalibrationTable(Alignment alignment, List<KnownAmount> known) {
    static CalibrationTable read(Grid given, Alignment study, ReadOptions options, List<String> warnings) {
        List<String> samples = study.samples().stream().map(AlignedSample::name).toList();
        Grid grid = Keys.byCompounds(Keys.bySamples(given, samples), SideTables.compoundsOf(study));
        Optional<Header> found = Header.find(grid, names -> Role.NAME.find(names) >= 0);
        if (found.isEmpty() || listsRuns(found.get(), samples)) {
            return new CalibrationTable(study, CompoundTables.knownAmounts(grid, options, warnings));
        }
        Header header = found.get();
        Notation notation = Notation.detect(grid, header.row() + 1, grid.height(), column -> false, options);
        if (header.names().stream().anyMatch(samples::contains)) {
            return new CalibrationTable(study, byColumns(header, samples, notation));
        }
        int[] amounts = IntStream.range(0, header.names().size())
                .filter(column -> CompoundTables.isAmount(header.names().get(column)))
                .toArray();
        int area = areaColumn(header);
        if (amounts.length == 1 && area >= 0) {
            return withOwnAreas(header, amounts[0], area, study, notation);
        }
        if (Role.SAMPLE.find(header.names()) >= 0) {
            return new CalibrationTable(study, CompoundTables.knownAmounts(grid, options, warnings));
        }
        throw grid.refuse("the known amounts have neither a column of runs nor one of areas. " + Preview.of(header)
                + " If each level has a column, head it by its run, as in \"" + samples.get(0) + "="
                + header.names()
                        .get(amounts.length > 0 ? amounts[0] : header.names().size() - 1)
                + "\". Otherwise name the columns of the amount and the area " + Setting.DESCRIBE + ".");
    }

    /** Whether the levels that the table added to the study, if any, have this feature beside another. */
    boolean addedRunsHold(int feature, Alignment study) {
        List<AlignedSample> added = alignment
                .samples()
                .subList(study.samples().size(), alignment.samples().size());
        return added.isEmpty()
                || added.stream()
                        .anyMatch(run -> run.peaks().size() > 1
                                && run.peaks().stream().anyMatch(peak -> peak.feature() == feature));
    }

    private static boolean listsRuns(Header header, List<String> samples) {
        int sample = Role.SAMPLE.find(header.names());
        return samples.isEmpty()
                || (sample >= 0
                        && Arrays.stream(header.rows())
                                .anyMatch(row -> samples.contains(header.grid().text(row, sample))));
    }

    /** The one that is headed so, or else the only numbers that are neither amounts nor positions. */
    private static int areaColumn(Header header) {
        List<String> names = header.names();
        int[] open = Arrays.stream(header.numericColumns())
                .filter(column -> !CompoundTables.isAmount(names.get(column))
                        && Stream.of(Role.TIME, Role.INDEX, Role.SAMPLE)
                                .noneMatch(role -> role.matches(names.get(column))))
                .filter(column -> !names.get(column).equalsIgnoreCase("level"))
                .toArray();
        return Role.AREA.find(names) < 0 && open.length == 1 ? open[0] : Role.AREA.find(names);
    }

    /** A row per compound, and a column per run. */
    private static List<KnownAmount> byColumns(Header header, List<String> samples, Notation notation) {
        List<KnownAmount> known = new ArrayList<>();
        int compound = Role.NAME.find(header.names());
        for (int row : header.rows()) {
            for (int column = 0; column < header.names().size(); column++) {
                if (samples.contains(header.names().get(column))) {
                    known.add(new KnownAmount(
                            header.names().get(column),
                            header.grid().text(row, compound),
                            amount(header, row, column, notation)));
                }
            }
        }
        return known;
    }

    private static double amount(Header header, int row, int column, Notation notation) {
        double amount = notation.optional(header.grid(), row, column, "amount");
        if (amount < 0) {
            throw header.grid().refuse(row, column, "the amount is negative. Correct it.");
        }
        return amount;
    }

    /** Rows of one sample or level are one run, which can thus hold an internal standard. Otherwise each row is a run. */
    private static CalibrationTable withOwnAreas(
            Header header, int amount, int area, Alignment study, Notation notation) {
        Grid grid = header.grid();
        int level = Math.max(Role.SAMPLE.find(header.names()), header.column("level"));
        Compounds compounds = new Compounds(study, CompoundTable.NONE);
        Map<String, List<AlignedPeak>> runs = new LinkedHashMap<>();
        List<KnownAmount> known = new ArrayList<>();
        for (int row : header.rows()) {
            String compound = grid.text(row, Role.NAME.find(header.names()));
            String run = level < 0 ? grid.rowName(row) : "level " + grid.text(row, level);
            List<AlignedPeak> peaks = runs.computeIfAbsent(run, any -> new ArrayList<>());
            known.add(new KnownAmount(run, compound, amount(header, row, amount, notation)));
            OptionalInt feature = compounds
                    .named(compound)
                    .filter(own -> !study.members(own).isEmpty())
                    .findFirst();
            if (feature.isPresent()) {
                if (peaks.stream().anyMatch(peak -> peak.feature() == feature.getAsInt())) {
                    throw grid.refuse(
                            row,
                            "'" + compound + "' is listed twice for one level. Give each injection a name of its own.");
                }
                AlignedPeak usual = study.members(feature.getAsInt()).get(0).peak();
                Peak peak = usual.peak()
                        .withArea(notation.require(grid, row, area, "area"))
                        .withAttributes(
                                Collections.nCopies(study.columns().attributes().size(), ""));
                peaks.add(usual.withPeak(peak));
            }
        }
        List<AlignedSample> samples = new ArrayList<>(study.samples());
        runs.forEach((name, peaks) -> samples.add(new AlignedSample(name, peaks, List.of(), false)));
        return new CalibrationTable(
                Alignment.of(samples, study.drafts(), study.columns(), study.axis(), study.warnings()), known);
    }
}
