package org.gcaligner.core.edit;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Axis;

/**
 * A feature of an earlier alignment, as far as its table tells.
 *
 * @param feature its name, and its position, which is NaN if unknown
 * @param axis that of the position
 * @param peaks some of its peaks; empty if none is known
 */
public record KnownFeature(Feature feature, Axis axis, List<PeakAddress> peaks) {
    /** Enough for a majority when some samples have gone and some peaks have moved. */
    private static final int PEAKS = 9;

    private static final Pattern POSITION = Pattern.compile(".*?_(-?\\d+\\.(\\d+))(?:_\\d+)?");

    public KnownFeature {
        peaks = List.copyOf(peaks);
    }

    /** Of which only the name is known. A name such as rt_5.020 or limonene_1031.2 holds its position. */
    public static KnownFeature named(String name) {
        Matcher position = POSITION.matcher(name);
        if (!position.matches()) {
            return new KnownFeature(Feature.at(name, Double.NaN, Axis.RT), Axis.RT, List.of());
        }
        Axis axis = name.startsWith("ri_")
                        || (!name.startsWith("rt_") && position.group(2).length() == 1)
                ? Axis.RI
                : Axis.RT;
        return new KnownFeature(Feature.at(name, Double.parseDouble(position.group(1)), axis), axis, List.of());
    }

    /** With peaks spread over its samples, from the half that the aligner is surer of. */
    public static KnownFeature of(Alignment alignment, int feature) {
        Comparator<Member> bySample = Comparator.comparing(
                member -> alignment.samples().get(member.sample()).name());
        List<Member> all = alignment.members(feature);
        List<Member> sure = all.stream()
                .sorted(Comparator.<Member, Boolean>comparing(
                                member -> member.peak().filled())
                        .thenComparingDouble(
                                member -> -Stats.orElse(member.peak().confidence(), 1))
                        .thenComparing(bySample))
                .limit(Math.max(PEAKS, all.size() / 2))
                .sorted(bySample)
                .toList();
        int count = Math.min(PEAKS, sure.size());
        return new KnownFeature(
                alignment.features().get(feature),
                alignment.axis(),
                IntStream.range(0, count)
                        .mapToObj(i -> sure.get(i * sure.size() / count))
                        .map(member -> new PeakAddress(
                                alignment.samples().get(member.sample()).name(),
                                member.peak().peak().rt()))
                        .toList());
    }

    public KnownFeature withPeaks(List<PeakAddress> others) {
        return new KnownFeature(feature, axis, others);
    }
}
