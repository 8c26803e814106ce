package org.gcaligner.core.filter;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.compounds.Compounds;

/** Finds the features that a user names by their name, their position or their class. */
final class FeatureChoice {
    private FeatureChoice() {}

    /** An entry that matches nothing is refused, since a mistyped one would leave its feature in the study. */
    static BitSet matching(List<String> entries, Alignment alignment, CompoundTable table) {
        BitSet chosen = new BitSet();
        if (entries.isEmpty() || alignment.features().isEmpty()) {
            return chosen;
        }
        Compounds compounds = new Compounds(alignment, table);
        List<String> classes = compounds.labels(Compounds.CLASS);
        for (String entry : entries) {
            int[] features = compounds.named(entry).toArray();
            if (features.length == 0) {
                features = IntStream.range(0, classes.size())
                        .filter(i -> classes.get(i).equalsIgnoreCase(entry))
                        .toArray();
            }
            if (features.length == 0) {
                throw new BadInputException("No feature or class matches '" + entry
                        + "', so it cannot be dropped. Give a name or a position from the features table, or one of the classes "
                        + Text.some(new TreeSet<>(classes)) + ".");
            }
            Arrays.stream(features).forEach(chosen::set);
        }
        return chosen;
    }
}
