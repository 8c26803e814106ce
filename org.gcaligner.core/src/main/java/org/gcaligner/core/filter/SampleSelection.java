package org.gcaligner.core.filter;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.peaks.SampleMetadata;

/**
 * Which samples stay. An entry is a sample's name, {@code COLUMN=VALUE} for a column of the metadata, or {@code flag=WORD}
 * for one of the aligner's flags, such as {@code flag=few-peaks}.
 *
 * <p>Blanks go on serving as blanks unless they are dropped by name or by value: they are in no group, and have few peaks.
 *
 * @param kept a sample stays if it matches any of these; with none, all do
 * @param dropped and none of these
 */
public record SampleSelection(List<String> kept, List<String> dropped) {
    public static final SampleSelection ALL = new SampleSelection(List.of(), List.of());

    private static final String FLAG = "flag";

    public SampleSelection {
        kept = List.copyOf(kept);
        dropped = List.copyOf(dropped);
    }

    /** The entry that matches the samples with this flag. */
    public static String entry(AlignedSample.Flag flag) {
        return FLAG + "=" + OwnFlags.word(flag);
    }

    /** The places of the samples that go. */
    BitSet leaving(Alignment alignment, SampleMetadata metadata, BitSet blanks) {
        BitSet leaving = new BitSet();
        leaving.set(0, kept.isEmpty() ? 0 : alignment.samples().size());
        kept.forEach(entry -> leaving.andNot(matching(entry, alignment, metadata, blanks)));
        leaving.andNot(blanks);
        dropped.forEach(entry -> leaving.or(matching(entry, alignment, metadata, blanks)));
        return leaving;
    }

    private static BitSet matching(String entry, Alignment alignment, SampleMetadata metadata, BitSet blanks) {
        List<String> names =
                alignment.samples().stream().map(AlignedSample::name).toList();
        int equals = entry.indexOf('=');
        if (names.contains(entry) || equals < 0) {
            return where(names, entry, "is named");
        }
        String column = entry.substring(0, equals).strip();
        String value = entry.substring(equals + 1).strip();
        if (!column.equals(FLAG)
                || metadata.columns().stream().anyMatch(own -> own.name().equalsIgnoreCase(FLAG))) {
            return where(
                    names.stream().map(name -> metadata.value(name, column)).toList(), value, "has the " + column);
        }
        List<String> entries = Arrays.stream(AlignedSample.Flag.values())
                .map(SampleSelection::entry)
                .toList();
        if (!entries.contains(FLAG + "=" + value)) {
            throw new BadSettingException(
                    "'" + value + "' is no flag of samples. Choose from " + String.join(", ", entries) + ".");
        }
        BitSet flagged = new BitSet();
        IntStream.range(0, names.size())
                .filter(i -> !blanks.get(i)
                        && alignment.sampleChecks().get(i).flags().stream()
                                .anyMatch(flag -> entry(flag).equals(FLAG + "=" + value)))
                .forEach(flagged::set);
        return flagged;
    }

    /** A name that matches nothing is refused, since a mistyped one would leave its sample in the study. */
    private static BitSet where(List<String> keys, String wanted, String relation) {
        BitSet found = new BitSet();
        IntStream.range(0, keys.size()).filter(i -> same(keys.get(i), wanted)).forEach(found::set);
        if (found.isEmpty()) {
            throw new BadInputException("No sample " + relation + " '" + wanted
                    + "', so it cannot be kept or dropped. Choose from " + Text.some(new LinkedHashSet<>(keys)) + ".");
        }
        return found;
    }

    /** A spreadsheet's 2.0 is the user's 2. */
    private static boolean same(String key, String wanted) {
        return key.equals(wanted) || key.equals(wanted + ".0") || wanted.equals(key + ".0");
    }
}
