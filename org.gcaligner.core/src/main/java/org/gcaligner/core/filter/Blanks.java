package org.gcaligner.core.filter;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.peaks.SampleMetadata;

/**
 * Which samples are blanks, and what to do with their peaks. The blanks themselves leave the alignment.
 *
 * @param names sample names; or, with a column, the values in it that mark a blank
 * @param column a column of the sample metadata; empty to go by sample name
 * @param ratio a feature stays only if its mean area in the samples that hold it is so many times the blanks' level,
 *     which is its mean over all blanks. With 0, the treatment alone decides
 */
public record Blanks(List<String> names, String column, Treatment treatment, double ratio) {
    public static final Blanks NONE = new Blanks(List.of(), "", Treatment.REMOVE);

    /** The ratio that suits most studies. */
    public static final double USUAL_RATIO = 5;

    public enum Treatment {
        /** Leaves the areas as they are. Without a ratio, removes every feature of which a blank has a peak that was not filled. */
        REMOVE,
        /** Subtracts the mean area over all blanks, and drops the peaks of which nothing is left. */
        SUBTRACT
    }

    public Blanks {
        names = List.copyOf(names);
        BadSettingException.requireAtLeast("The blank ratio", ratio, 0);
        if (names.isEmpty() && !column.isEmpty()) {
            throw new BadSettingException("The blanks are to be found in column '" + column
                    + "', but no value is given. Give the value that marks a blank.");
        }
    }

    public Blanks(List<String> names, String column, Treatment treatment) {
        this(names, column, treatment, 0);
    }

    BitSet find(Alignment alignment, SampleMetadata metadata) {
        List<String> keys = alignment.samples().stream()
                .map(sample -> column.isEmpty() ? sample.name() : metadata.value(sample.name(), column))
                .toList();
        for (String name : names) {
            if (!keys.contains(name)) {
                throw new BadInputException("No sample " + (column.isEmpty() ? "is named" : "has the " + column) + " '"
                        + name + "', so it cannot be a blank. Choose from " + Text.some(new LinkedHashSet<>(keys))
                        + ".");
            }
        }
        BitSet blanks = new BitSet();
        IntStream.range(0, keys.size())
                .filter(sample -> names.contains(keys.get(sample)))
                .forEach(blanks::set);
        return blanks;
    }
}
