package org.gcaligner.io.internal.steps;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.CompoundTables;
import org.gcaligner.io.Metadata;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Keys;
import org.gcaligner.io.internal.cells.TableDescription;
import org.gcaligner.io.table.Grid;

/** The tables that go with the peaks, each of which may be absent. */
public record SideTables(Optional<Grid> metadata, Optional<Grid> compounds, ReadOptions options) {
    /** With the compound table's response factors in this column. */
    public SideTables withFactorsIn(String column, boolean multiplies) {
        TableDescription factors =
                new TableDescription("", "", 1, Map.of(multiplies ? "multiplier" : "factor", column));
        return new SideTables(metadata, compounds.map(factors::applied), options);
    }

    /** With its columns headed as a description says. */
    public static Grid described(Grid table, String description) {
        return TableDescription.parse(description).applied(table);
    }

    /** Every sample but the exempt ones needs a row. */
    SampleMetadata listedMetadata(Alignment alignment, Set<String> exempt) {
        return metadata.map(grid -> Metadata.read(grid, alignment, exempt, options))
                .orElse(SampleMetadata.NONE);
    }

    /** With its column of compounds found by the study's names. */
    SideTables keyed(Alignment alignment) {
        return new SideTables(metadata, compounds.map(grid -> Keys.byCompounds(grid, compoundsOf(alignment))), options);
    }

    static List<String> compoundsOf(Alignment alignment) {
        return alignment.features().stream()
                .flatMap(feature -> Stream.of(feature.name(), feature.identity().name()))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    CompoundTable compoundTable() {
        return compounds.map(grid -> CompoundTables.read(grid, options)).orElse(CompoundTable.NONE);
    }

    /** Warns if none of a table's columns is used, and otherwise notes the others. */
    static void checkUse(
            Optional<Grid> table, List<String> columns, Collection<String> used, String remedy, Messages messages) {
        List<String> unused = columns.stream()
                .filter(column -> used.stream().noneMatch(column::equalsIgnoreCase))
                .toList();
        if (table.isPresent() && unused.size() == columns.size()) {
            messages.warnings()
                    .add(table.get().source() + ": the table has no effect, because none of its columns is used"
                            + (unused.isEmpty() ? "" : " (" + Text.some(unused) + ")") + ". " + remedy);
        } else {
            table.ifPresent(grid -> messages.noteUnused(grid.source(), unused));
        }
    }

    static List<String> columnsOf(SampleMetadata metadata) {
        return metadata.columns().stream().map(Attribute::name).toList();
    }
}
