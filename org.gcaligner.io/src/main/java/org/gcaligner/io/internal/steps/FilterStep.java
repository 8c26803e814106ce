package org.gcaligner.io.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.filter.FeatureFilter;
import org.gcaligner.core.filter.FilterResult;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.Metadata;

/** Drops samples and features. */
public final class FilterStep {
    private FilterStep() {}

    /** The samples that go need no metadata. */
    public static FilterResult run(FeatureFilter filter, Alignment alignment, SideTables tables, Messages messages) {
        SampleMetadata listed = tables.metadata()
                .map(grid -> Metadata.readForReport(grid, alignment, tables.options()))
                .orElse(SampleMetadata.NONE);
        CompoundTable compounds = tables.keyed(alignment).compoundTable();
        FilterResult result = filter.apply(alignment, listed, compounds);
        tables.listedMetadata(result.alignment(), Set.of());
        messages.warnings().addAll(result.alignment().warnings());
        messages.methods().add(Methods.filter(filter, alignment, result));
        List<String> used = new ArrayList<>(
                List.of(filter.blanks().column(), filter.occurrence().groupColumn()));
        Stream.concat(filter.samples().kept().stream(), filter.samples().dropped().stream())
                .forEach(entry -> used.add(entry.replaceFirst("\\s*=.*", "")));
        SideTables.checkUse(
                tables.metadata(),
                SideTables.columnsOf(listed),
                used,
                "Use a column to find blanks, to choose samples or to count within groups.",
                messages);
        SideTables.checkUse(
                tables.compounds(),
                compounds.columns(),
                filter.droppedFeatures().isEmpty() ? List.of() : List.of(Compounds.CLASS),
                "It serves to drop features by their class " + Setting.DROP_FEATURE + ".",
                messages);
        return result;
    }
}
