package org.gcaligner.core.filter;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.internal.Stats;

/**
 * One feature in the blanks and in the samples.
 *
 * @param inBlanks its peaks in the blanks
 * @param level its mean area over all blanks, in which an absent peak counts as 0
 * @param typical its mean area in the samples that hold it. A median would sink to the specks that filling adds
 * @param share of the samples that hold it
 * @param area its sum over the samples, in which a peak without an area counts as 1
 */
record BlankEvidence(List<Member> inBlanks, double level, double typical, double share, double area) {
    static BlankEvidence of(List<Member> members, BitSet blanks, BitSet samples) {
        List<Member> inBlanks =
                members.stream().filter(member -> blanks.get(member.sample())).toList();
        double[] areas = members.stream()
                .filter(member -> samples.get(member.sample()))
                .mapToDouble(Member::area)
                .toArray();
        return new BlankEvidence(
                inBlanks,
                inBlanks.stream().mapToDouble(Member::area).sum() / Math.max(1, blanks.cardinality()),
                Arrays.stream(areas).average().orElse(0),
                (double) areas.length / samples.cardinality(),
                Arrays.stream(areas)
                        .map(area -> Math.max(0, Stats.orElse(area, 1)))
                        .sum());
    }

    /** The blanks' peaks that the integrator found by itself. Filling finds a speck of nearly anything. */
    List<Member> picked() {
        return inBlanks.stream().filter(member -> !member.peak().filled()).toList();
    }

    /** Whether the samples have at least so many times the blanks' level. */
    boolean exceeds(double ratio) {
        return typical >= ratio * level;
    }
}
