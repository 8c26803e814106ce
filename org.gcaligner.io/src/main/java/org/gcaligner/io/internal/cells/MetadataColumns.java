package org.gcaligner.io.internal.cells;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gcaligner.core.compounds.Structure;

/**
 * Tells a matrix's numeric metadata from its features, which a text file does not mark. Features stand side by side, so
 * the question is where they begin and end.
 *
 * @param features their places among the numeric columns
 * @param setAside the columns that are guessed to be metadata
 * @param doubtful those that are guessed to be features
 */
public record MetadataColumns(List<Integer> features, List<String> setAside, List<String> doubtful) {
    /** As we name features, and as spreadsheets and R head them: rt_5.020, 5.02, X5.02. */
    private static final Pattern BY_POSITION =
            Pattern.compile("(?i)(?:.*_-?\\d+\\.\\d+(?:_\\d+)?|(?:x|r[ti][ _]?)?\\d+(?:[.,]\\d+(?: ?m| ?min)?)?)");

    private static final Pattern ABOUT_SAMPLES = Pattern.compile(
            "meanchainlength|(sample|body|dry|fresh|injection|run|total|bio)?(id|no|nr|number|age|sex|day|date|week|month|year|time|hour|batch|block|plot|site|colony|nest|family|population|group|treatment|replicate|rep|dose|weight|mass|size|length|volume|order|temperature|temp|latitude|longitude|lat|lon|altitude|elevation|generation|individual|vial|dilution|iteration|area|sum)(id|no|nr|number|days?|mg|g|mm|ul)?");
    /** The endings of compounds' names, and the field's shorthands such as 3-MeC27. */
    private static final Pattern CHEMICAL = Pattern.compile(
            "(?i).*(?:\\p{L}{3}(?:[aey]ne|ol|ole|al|one|ate|ide|ine|yde)\\b|[dr]iene|acid\\b|c\\d\\d|\\d:\\d|^(?:compound|unknown|peak)).*");
    /** As we head sums by class or chain length. */
    private static final Pattern SUMS = Pattern.compile(
            "unclassified|(chain_length|double_bonds|branches)_\\d+|(.+ |n-)?alk(ane|\\w*ene)|.+ fatty acid|alcohol|aldehyde|ketone|acetate");

    private static final Pattern OWN_SUMS =
            Pattern.compile("(chain_length|double_bonds|branches)_\\d+|(.+ |n-)alkane|.+ fatty acid");

    /** So many columns at the end may be metadata that were joined on. */
    private static final int MOST_TRAILING = 10;

    /**
     * Takes the numeric columns that are not known to be metadata.
     *
     * @param afterText how many of them come before a column of text. Our own matrices have all metadata first
     * @param marked those that are known to be features
     * @param listed whether the metadata are known from elsewhere, so that the first feature is in no doubt
     */
    public static MetadataColumns guess(
            List<String> names, List<double[]> columns, int afterText, Set<String> marked, boolean listed) {
        IntSummaryStatistics span =
                IntStream.range(0, names.size()).filter(certain(names, marked)).summaryStatistics();
        for (int end = names.size(); end > Math.max(span.getMax(), names.size() - MOST_TRAILING); end--) {
            for (int first = 0; first < end - 1 && first <= span.getMin(); first++) {
                if (sumsAreConstant(columns.subList(first, end))) {
                    return new MetadataColumns(
                            IntStream.range(first, end).boxed().toList(), names.subList(end, names.size()), List.of());
                }
            }
        }
        return byNames(names, afterText, marked, listed);
    }

    /** Whether the name alone shows that a column is a feature. */
    public static boolean isFeatureName(String name) {
        return BY_POSITION.matcher(name).matches()
                || SUMS.matcher(name).matches()
                || Structure.ofName(name, false).isPresent();
    }

    private static IntPredicate certain(List<String> names, Set<String> marked) {
        return column -> marked.contains(names.get(column)) || isFeatureName(names.get(column));
    }

    /** Like {@link #guess}, without the values. */
    public static MetadataColumns byNames(List<String> names, int afterText, Set<String> marked, boolean listed) {
        IntPredicate certain = certain(names, marked);
        boolean anyCertain = IntStream.range(0, names.size()).anyMatch(certain);
        IntPredicate aboutSamples = column -> !certain.test(column)
                && ABOUT_SAMPLES.matcher(Role.key(names.get(column))).matches();
        IntPredicate likely = column -> certain.test(column)
                || (!aboutSamples.test(column)
                        && CHEMICAL.matcher(names.get(column)).matches());
        IntSummaryStatistics block =
                IntStream.range(0, names.size()).filter(likely).summaryStatistics();
        // Where most names look like features, one outside their block that does not is the odd one.
        boolean telling = block.getCount() > 1 && 2 * block.getCount() > names.size();
        // Our own sums have no other names than ours.
        boolean ownSums =
                names.stream().filter(name -> OWN_SUMS.matcher(name).matches()).count() > 1
                        && names.stream()
                                .noneMatch(name -> Structure.ofName(name, false).isPresent());
        List<Integer> features = new ArrayList<>();
        List<String> setAside = new ArrayList<>();
        List<String> doubtful = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            boolean outside = column < block.getMin() || column > block.getMax();
            boolean amongText = column < afterText && 2 * afterText < names.size() && !certain.test(column);
            if (aboutSamples.test(column)
                    || amongText
                    || (ownSums && !certain.test(column))
                    || (outside && telling && (anyCertain || !listed))) {
                setAside.add(names.get(column));
            } else {
                if (!certain.test(column) && !listed && (features.isEmpty() || outside)) {
                    doubtful.add(names.get(column));
                }
                features.add(column);
            }
        }
        return new MetadataColumns(features, setAside, doubtful);
    }

    /** As those of relative amounts and of centred log-ratios are. That proves where the features lie. */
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

    /** Whether it looks like the name of a compound. */
    public static boolean isChemical(String name) {
        return CHEMICAL.matcher(name).matches() || Structure.ofName(name, false).isPresent();
    }
}
