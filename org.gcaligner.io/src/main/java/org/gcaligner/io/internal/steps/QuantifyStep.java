package org.gcaligner.io.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.quantify.KnownAmount;
import org.gcaligner.core.quantify.Quantifier;
import org.gcaligner.io.CompoundTables;
import org.gcaligner.io.table.Grid;

/** Adds amounts to aligned peaks. */
public final class QuantifyStep {
    private QuantifyStep() {}

    public static Quantifier.Result run(
            Quantifier quantifier,
            Alignment alignment,
            SideTables tables,
            Optional<Grid> calibration,
            Messages messages) {
        List<KnownAmount> known = calibration
                .map(grid -> CompoundTables.knownAmounts(grid, tables.options(), messages.warnings()))
                .orElse(List.of());
        SampleMetadata listed = tables.listedMetadata(
                alignment, known.stream().map(KnownAmount::sample).collect(Collectors.toSet()));
        CompoundTable compounds = tables.compoundTable();
        Quantifier.Result amounts = quantifier.quantify(
                alignment, SampleMetadata.foundIn(alignment.peaks()).with(listed), compounds, known);
        messages.summaries().add(amounts.summary());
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
                tables.compounds(), compounds.columns(), usable, "Head its response factors 'factor'.", messages);
        return amounts;
    }
}
