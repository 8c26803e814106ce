package org.gcaligner.core.compare;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/** A division of the samples, such as into individuals or colonies. Units are numbered in the order of their first samples. */
final class Units {
    /** Of the column or term; empty for single samples and for all together. */
    final String name;

    final List<int[]> members;
    private final int[] unitOf;

    Units(String name, List<String> cells) {
        this.name = name;
        members = List.copyOf(Permutations.members(cells).values());
        unitOf = new int[cells.size()];
        for (int unit = 0; unit < members.size(); unit++) {
            for (int sample : members.get(unit)) {
                unitOf[sample] = unit;
            }
        }
    }

    static Units single(int samples) {
        return new Units(
                "", IntStream.range(0, samples).mapToObj(Integer::toString).toList());
    }

    static Units together(int samples) {
        return new Units("", Collections.nCopies(samples, ""));
    }

    int count() {
        return members.size();
    }

    int samples() {
        return unitOf.length;
    }

    int of(int sample) {
        return unitOf[sample];
    }

    /** How many of these units have samples in several of the others. */
    int dividedBy(Units other) {
        int divided = 0;
        for (int[] own : members) {
            divided += Arrays.stream(own).anyMatch(sample -> other.of(sample) != other.of(own[0])) ? 1 : 0;
        }
        return divided;
    }

    /** Whether each of these lies in one of the others. */
    boolean liesIn(Units other) {
        return dividedBy(other) == 0;
    }

    boolean isNestedIn(Units other) {
        return count() > other.count() && liesIn(other);
    }

    boolean isSameAs(Units other) {
        return Arrays.equals(unitOf, other.unitOf);
    }

    /** The combinations of both that occur. */
    Units crossed(Units other) {
        return new Units(
                name,
                IntStream.range(0, samples())
                        .mapToObj(i -> of(i) + " " + other.of(i))
                        .toList());
    }

    /** The same division, of smaller units instead of samples. */
    Units ofUnits(Units smaller) {
        return new Units(
                name,
                smaller.members.stream()
                        .map(own -> Integer.toString(of(own[0])))
                        .toList());
    }

    /** A value per unit. */
    double[] means(double[] values) {
        double[] means = new double[count()];
        for (int sample = 0; sample < unitOf.length; sample++) {
            means[unitOf[sample]] += values[sample];
        }
        Arrays.setAll(means, unit -> means[unit] / members.get(unit).length);
        return means;
    }

    /** Each sample gets its unit's value. */
    double[] spread(double[] byUnit) {
        return Stats.pick(byUnit, unitOf);
    }

    double[] centred(double[] values) {
        double[] centred = values.clone();
        Axes.add(centred, -1, spread(means(values)));
        return centred;
    }
}
