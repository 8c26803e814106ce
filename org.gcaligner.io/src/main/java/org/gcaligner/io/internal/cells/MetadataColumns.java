package org.gcaligner.io.internal.cells;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tells a matrix's numeric metadata from its features, which a text file does not mark. */
public final class MetadataColumns {
    private static final Pattern BY_POSITION = Pattern.compile("r[ti]_-?\\d+\\.\\d+(_\\d+)?");
    private static final Pattern ABOUT_SAMPLES = Pattern.compile(
            "(sample|body|dry|fresh|injection|run|total)?(id|no|nr|number|age|sex|day|date|week|month|year|time|hour|batch|block|plot|site|colony|nest|family|population|group|treatment|replicate|rep|dose|weight|mass|size|length|volume|order|temperature|temp|latitude|longitude|lat|lon|altitude|elevation|generation|individual|vial|dilution|iteration|area|sum)(id|no|nr|number|days?|mg|g|mm|ul)?");

    private MetadataColumns() {}

    /**
     * Takes the numeric columns that are not known to be metadata, and returns the places of the features among them.
     *
     * @param afterText how many of them come before a column of text. Our own matrices have all metadata first
     */
    public static int[] features(List<String> names, List<double[]> columns, int afterText) {
        IntPredicate positional =
                column -> BY_POSITION.matcher(names.get(column)).matches();
        IntSummaryStatistics span =
                IntStream.range(0, names.size()).filter(positional).summaryStatistics();
        int closed = IntStream.range(
                        0, Math.min(names.size() - 1, span.getCount() == 0 ? names.size() : span.getMin() + 1))
                .filter(first -> sumsAreConstant(columns.subList(first, columns.size())))
                .findFirst()
                .orElse(-1);
        if (closed >= 0) {
            return IntStream.range(closed, names.size()).toArray();
        }
        boolean unnamed = span.getCount() > 1 && span.getCount() == span.getMax() - span.getMin() + 1L;
        return IntStream.range(0, names.size())
                .filter(column -> positional.test(column)
                        || !(unnamed
                                || (column < afterText && 2 * afterText < names.size())
                                || ABOUT_SAMPLES
                                        .matcher(Role.key(names.get(column)))
                                        .matches()))
                .toArray();
    }

    /** As those of relative amounts and of centred log-ratios are. */
    private static boolean sumsAreConstant(List<double[]> columns) {
        return DoubleStream.of(0, 1, 100)
                .anyMatch(total -> IntStream.range(0, columns.get(0).length)
                        .allMatch(row -> Math.abs(columns.stream()
                                                .mapToDouble(column -> column[row])
                                                .filter(Double::isFinite)
                                                .sum()
                                        - total)
                                < 1e-6));
    }
}
