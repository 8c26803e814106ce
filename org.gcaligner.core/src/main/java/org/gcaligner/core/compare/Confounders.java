package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;

/** Finds the columns of the metadata that a comparison of groups alone wrongly leaves aside. */
final class Confounders {
    private static final double LEAST_SHARE = 0.25;
    private static final double MOST_P = 0.01;
    /** At least one sample in so many must repeat a label. Fewer repeats may be equal measurements. */
    private static final int REPEATS = 4;

    private Confounders() {}

    static List<String> warnings(Profiles profiles, Map<String, List<String>> columns) {
        List<String> warnings = new ArrayList<>();
        columns.forEach((name, cells) -> {
            int[] known = IntStream.range(0, cells.size())
                    .filter(sample -> !cells.get(sample).isEmpty())
                    .toArray();
            Function<List<String>, List<String>> pick =
                    all -> Arrays.stream(known).mapToObj(all::get).toList();
            Units groups = new Units("", pick.apply(profiles.groups()));
            Units strata = new Units("", pick.apply(profiles.strata()));
            List<String> own = pick.apply(cells);
            // Shuffling within strata allows for all that is constant in them.
            if (groups.count() > 1 && !strata.liesIn(new Units(name, own))) {
                warning(name, own, groups).ifPresent(warnings::add);
            }
        });
        return warnings;
    }

    private static Optional<String> warning(String name, List<String> cells, Units groups) {
        Units labels = new Units(name, cells);
        boolean repeats = REPEATS * (labels.samples() - labels.count()) >= labels.samples();
        if (labels.isSameAs(groups) || groups.isNestedIn(labels)) {
            return labels.isSameAs(groups)
                    ? Optional.of(
                            "The column '" + name
                                    + "' divides the samples exactly as the groups do. If it is more than another name for them, no test can tell which of the two makes a difference.")
                    : Optional.empty();
        }
        if (repeats && labels.isNestedIn(groups)) {
            return Optional.of("The column '" + name + "' is nested in the groups: each of its " + labels.count()
                    + " values occurs in one group only. If samples with the same value are alike, as those of one colony are, the p is too small. Name it as the unit that was measured repeatedly "
                    + Setting.INDIVIDUAL + ".");
        }
        Variable variable = Variable.of(name, cells, null, new ArrayList<>());
        boolean together = variable.factor()
                ? repeats && Association.ofLabels(groups, labels, LEAST_SHARE, MOST_P)
                : Association.ofNumbers(groups, variable.columns().get(0), LEAST_SHARE, MOST_P);
        return together
                ? Optional.of("The column '" + name
                        + "' goes with the groups, so a difference between them may be due to it. To allow for it, put it before the groups in a model "
                        + Setting.MODEL + (variable.factor() ? ", or shuffle only within it " + Setting.STRATA : "")
                        + ".")
                : Optional.empty();
    }
}
