package org.gcaligner.io.internal.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gcaligner.core.Setting;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.quantify.KnownAmount;
import org.gcaligner.core.quantify.Quantifier;
import org.gcaligner.io.CompoundTables;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.cells.TableDescription;
import org.gcaligner.io.table.Grid;

/** Adds amounts to aligned peaks. */
public final class QuantifyStep {
    private static final Pattern NO_FACTOR = Pattern.compile(
            "r2?|rsquared|mw|mass|mz|cas|id|no|nr|carbons?|chainlength|doublebonds|branches|share|molecularweight");

    private QuantifyStep() {}

    public static Quantifier.Result run(
            Quantifier quantifier, Alignment study, SideTables tables, Optional<Grid> calibration, Messages messages) {
        CalibrationTable levels = calibration
                .map(grid -> CalibrationTable.read(grid, study, tables.options(), messages.warnings()))
                .orElse(new CalibrationTable(study, List.of()));
        Alignment alignment = levels.alignment();
        List<KnownAmount> known = levels.known();
        int standard = quantifier.standard().isEmpty()
                ? -1
                : alignment.find(quantifier.standard()).orElse(-1);
        if (standard >= 0 && !levels.addedRunsHold(standard, study)) {
            throw calibration
                    .orElseThrow()
                    .refuse(
                            "the table holds its own areas, but not that of the internal standard beside the others. Add a column 'level', and a row for the standard at each level. Or quantify without the standard.");
        }
        SampleMetadata listed = tables.listedMetadata(
                alignment, known.stream().map(KnownAmount::sample).collect(Collectors.toSet()));
        CompoundTable compounds = tables.keyed(alignment)
                .compounds()
                .map(grid -> CompoundTables.read(withFactors(grid, messages), tables.options()))
                .orElse(CompoundTable.NONE);
        Quantifier.Result amounts = quantifier.quantify(
                alignment, SampleMetadata.foundIn(alignment.peaks()).with(listed), compounds, known);
        messages.summaries().add(amounts.summary());
        messages.methods().add(Methods.quantification(quantifier, amounts, compounds.has("factor")));
        messages.warnings().addAll(amounts.alignment().warnings());
        List<String> facts = new ArrayList<>(quantifier.per());
        facts.add(quantifier.standardAmount());
        compounds.rows().values().forEach(row -> facts.add(row.getOrDefault("standard_amount", "")));
        SideTables.checkUse(
                tables.metadata(),
                SideTables.columnsOf(listed),
                facts,
                "Choose a column to divide by, or one with the standard's amount.",
                messages);
        // A class alone gives no amount, unless there are lines for its members to share.
        List<String> usable = Quantifier.COMPOUND_COLUMNS.stream()
                .filter(column -> !column.equals(Compounds.CLASS)
                        || !known.isEmpty()
                        || Quantifier.COMPOUND_COLUMNS.stream().skip(1).anyMatch(compounds::has))
                .toList();
        SideTables.checkUse(
                tables.compounds(),
                compounds.columns(),
                usable,
                "Head its response factors 'factor', or 'multiplier' if they multiply the areas " + Setting.DESCRIBE
                        + ".",
                messages);
        return amounts;
    }

    /** A table that has nothing else to give, and one column of numbers that mean nothing else, holds factors. */
    private static Grid withFactors(Grid grid, Messages messages) {
        Optional<Header> header = Header.find(grid, names -> Role.NAME.find(names) >= 0);
        if (header.isEmpty() || header.get().names().stream().anyMatch(CompoundTables::givesAmounts)) {
            return grid;
        }
        List<String> names = header.get().names();
        int[] open = Arrays.stream(header.get().numericColumns())
                .filter(column -> !Role.TIME.matches(names.get(column))
                        && !Role.INDEX.matches(names.get(column))
                        && !NO_FACTOR.matcher(Role.key(names.get(column))).matches())
                .toArray();
        if (open.length != 1) {
            return grid;
        }
        messages.warnings()
                .add(grid.source() + ": took the column '" + names.get(open[0])
                        + "' for the response factors, by which the areas are divided. If they are to be multiplied, head it 'multiplier' "
                        + Setting.DESCRIBE + ".");
        return TableDescription.headed(header.get(), Map.of(open[0], "factor"));
    }
}
