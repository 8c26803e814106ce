package org.gcaligner.core.compare;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.jspecify.annotations.Nullable;

/** A column of a design, with a cell per sample. */
record Variable(String name, List<String> cells, boolean factor) {
    private static final String UNIT_WORDS =
            "colony|nest|hive|plot|cage|tank|family|individual|subject|plant|replicate|id";

    /** Numbers in a column of such a name are labels. */
    private static final Pattern LABELS =
            endingIn("site|block|batch|clone|line|population|species|sex|group|treatment|" + UNIT_WORDS);

    private static final Pattern UNITS = endingIn(UNIT_WORDS);

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    /** A covariate with no more whole values than this may be meant as a factor. */
    private static final int FEW = 12;

    /** Adds what is doubtful to the warnings. */
    static Variable of(String name, List<String> cells, @Nullable Boolean stated, Collection<String> warnings) {
        List<String> words = cells.stream()
                .filter(NUMBER.asMatchPredicate().negate())
                .distinct()
                .toList();
        boolean whole = words.isEmpty() && cells.stream().allMatch(cell -> Double.parseDouble(cell) % 1 == 0);
        Variable variable = new Variable(
                name,
                cells,
                stated != null
                        ? stated
                        : !words.isEmpty() || (whole && LABELS.matcher(name).matches()));
        if (!variable.factor && !words.isEmpty()) {
            throw new BadInputException("The covariate '" + name + "' holds " + Text.some(words)
                    + ". Give numbers, or take it as a factor " + Setting.MODEL + ".");
        }
        if (variable.levels() < 2) {
            throw new BadInputException("All samples have the same '" + name
                    + "', so it can explain nothing. Take it out of the model " + Setting.MODEL + ".");
        }
        if (stated == null && !variable.factor && whole && variable.levels() > 2 && variable.levels() <= FEW) {
            warnings.add("'" + name + "' was taken as a covariate, with a straight trend over its " + variable.levels()
                    + " values. If they are labels, write factor(" + name + "), and otherwise numeric(" + name + ").");
        }
        if (stated == null && !words.isEmpty() && 4 * words.size() < variable.levels()) {
            warnings.add("'" + name + "' is mostly numbers, but was taken as a factor because of " + Text.some(words)
                    + ". Correct that if it is a covariate.");
        }
        warnings.addAll(ProfileChecks.spellings(words));
        return variable;
    }

    /** In one of these as a whole word, so that a parasite is no site. */
    private static Pattern endingIn(String words) {
        return Pattern.compile(".*(?:(?<!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}))(?i:(?:sub)?(?:" + words
                + ")[ _.]?(?:id|no|nr|number|code)?)");
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** Such as colonies 1 to 5, whose numbers may start anew in each treatment. */
    boolean isNumberedUnit() {
        return UNITS.matcher(name).matches() && cells.stream().allMatch(cell -> cell.matches("\\D{0,7}\\d+"));
    }

    Units units() {
        return new Units(name, cells);
    }

    int levels() {
        return Set.copyOf(cells).size();
    }

    /** A covariate's values, or for each level of a factor, 1 where a sample has it. */
    List<double[]> columns() {
        return factor
                ? cells.stream()
                        .distinct()
                        .map(level -> cells.stream()
                                .mapToDouble(cell -> cell.equals(level) ? 1 : 0)
                                .toArray())
                        .toList()
                : List.of(cells.stream().mapToDouble(Double::parseDouble).toArray());
    }

    String described() {
        return "'" + name + "' as a " + (factor ? "factor of " + levels() + " levels" : "covariate");
    }
}
