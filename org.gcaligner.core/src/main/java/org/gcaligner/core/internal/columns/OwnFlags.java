package org.gcaligner.core.internal.columns;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.trace.TracePeak;

/**
 * One kind of our flags: which column holds them, what they describe, and which step gives each. In a cell they stand as whole words.
 *
 * @param maker the step that gives a flag
 */
public record OwnFlags<E extends Enum<E>>(Class<E> type, OwnColumn column, OwnColumn.Of of, Function<E, Step> maker) {
    /** What a user decided about a peak. */
    public enum Decision {
        /** It was corrected or accepted. */
        SETTLED,
        UNASSIGNED
    }

    public static final OwnFlags<TracePeak.Flag> INTEGRATION =
            new OwnFlags<>(TracePeak.Flag.class, OwnColumn.INPUT_FLAGS, OwnColumn.Of.PEAK, flag -> Step.INTEGRATE);

    public static final OwnFlags<AlignedPeak.Origin> ORIGIN =
            new OwnFlags<>(AlignedPeak.Origin.class, OwnColumn.FLAGS, OwnColumn.Of.PEAK, origin -> switch (origin) {
                case ALIGNED -> Step.ALIGN;
                case SUMMED -> Step.EDIT;
                case FILLED -> Step.FILL;
                case FIT_FAILED -> Step.REFIT;
            });

    public static final OwnFlags<Decision> DECISION =
            new OwnFlags<>(Decision.class, OwnColumn.FLAGS, OwnColumn.Of.PEAK, flag -> Step.EDIT);

    public static final OwnFlags<Feature.Flag> FEATURE =
            new OwnFlags<>(Feature.Flag.class, OwnColumn.FLAGS, OwnColumn.Of.FEATURE, flag -> switch (flag) {
                case UNALIGNED, NEW, SPLIT, MERGED -> Step.ALIGN;
                case SUBTRACTED, KEPT -> Step.FILTER;
                case STANDARD -> Step.QUANTIFY;
            });

    public static final OwnFlags<AlignedSample.Flag> SAMPLE =
            new OwnFlags<>(AlignedSample.Flag.class, OwnColumn.FLAGS, OwnColumn.Of.SAMPLE, flag -> Step.ALIGN);

    public static final OwnFlags<AmountFlag> AMOUNT =
            new OwnFlags<>(AmountFlag.class, OwnColumn.AMOUNT_FLAGS, OwnColumn.Of.PEAK, AmountFlag::step);

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;|]+");

    /** As tables and the command line spell a constant. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String words(Collection<? extends Enum<?>> flags) {
        return flags.stream().map(OwnFlags::word).collect(Collectors.joining(" "));
    }

    /** The flags of this kind among a cell's words. */
    public Set<E> in(String cell) {
        Set<E> flags = EnumSet.noneOf(type);
        if (!cell.isEmpty()) {
            List<String> words = List.of(BETWEEN_WORDS.split(cell, -1));
            for (E flag : type.getEnumConstants()) {
                if (words.contains(word(flag))) {
                    flags.add(flag);
                }
            }
        }
        return flags;
    }

    /** Reads them from the peaks of a table with these columns. A table without the column has none. */
    public Function<Peak, Set<E>> reader(PeakColumns columns) {
        int place = column.in(columns);
        Map<String, Set<E>> known = new ConcurrentHashMap<>();
        return peak -> place < 0
                ? Set.of()
                : known.computeIfAbsent(peak.attributes().get(place), cell -> Collections.unmodifiableSet(in(cell)));
    }

    /** Without those that a step gave, which is about to run again. */
    public Set<E> withoutThoseOf(Step step, Set<E> flags) {
        Set<E> others = EnumSet.noneOf(type);
        flags.stream().filter(flag -> maker.apply(flag) != step).forEach(others::add);
        return others;
    }
}
