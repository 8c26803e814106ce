package org.gcaligner.io.internal.peaks;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.gcaligner.core.Text;
import org.gcaligner.core.peaks.Evidence;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.peaks.format.Reading;

/** Says what was read, so that a wrong guess shows at once. */
public final class Summary {
    private Summary() {}

    public static String of(List<FileTables> files, PeakTable table) {
        Map<Reading.Aspect, Set<String>> choices = new EnumMap<>(Reading.Aspect.class);
        files.forEach(file -> file.taken()
                .forEach(taken -> choices.computeIfAbsent(taken.aspect(), any -> new LinkedHashSet<>())
                        .add(taken.choice())));
        BiFunction<String, Reading.Aspect, String> told =
                (words, aspect) -> choices.containsKey(aspect) ? words + Text.some(choices.get(aspect)) : "";
        String columns = told.apply(" Samples from ", Reading.Aspect.SAMPLE).replaceFirst("(?<=.)$", ";")
                + told.apply(
                        choices.containsKey(Reading.Aspect.SAMPLE) ? " times from " : " Times from ",
                        Reading.Aspect.TIME)
                + told.apply(" in ", Reading.Aspect.UNIT)
                + told.apply("; areas from ", Reading.Aspect.AREA);
        return "Read " + Text.count(table.samples().size(), "sample") + " with " + Text.count(table.peakCount(), "peak")
                + " from "
                + (files.size() == 1 ? Inputs.fileName(files.get(0).file()) : Text.count(files.size(), "file"))
                + told.apply(" (", Reading.Aspect.FORMAT) + told.apply("; sheet ", Reading.Aspect.SHEET) + ")."
                + (columns.isEmpty() ? "" : columns + ".") + evidence(Evidence.in(table));
    }

    private static String evidence(Evidence found) {
        BinaryOperator<String> told =
                (what, column) -> column.isEmpty() ? "no " + what : what + " from '" + column + "'";
        return " Found " + told.apply("compound names", found.names()) + ", " + told.apply("spectra", found.spectra())
                + " and " + told.apply("retention indices", found.indices()) + ".";
    }
}
