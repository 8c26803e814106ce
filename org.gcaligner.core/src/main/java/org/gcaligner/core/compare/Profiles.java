package org.gcaligner.core.compare;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A matrix of samples and features, with each sample's group and stratum. */
public final class Profiles {
    final double[][] values;
    /** Before any transform. */
    final double[][] original;

    private final List<String> samples;
    private final List<String> features;
    private final List<String> groups;
    private final List<String> strata;

    /** Takes a row of values per sample, in which NaN is missing. A group is empty text where it is missing; so are all strata if there are none. */
    public Profiles(
            List<String> samples,
            List<String> features,
            List<double[]> rows,
            List<String> groups,
            List<String> strata) {
        if (Stream.of(rows, groups, strata).anyMatch(list -> list.size() != samples.size())
                || rows.stream().anyMatch(row -> row.length != features.size())) {
            throw new IllegalArgumentException(
                    "Give a row, a group and a stratum per sample, and a value per feature.");
        }
        this.samples = List.copyOf(samples);
        this.features = List.copyOf(features);
        this.groups = List.copyOf(groups);
        this.strata = List.copyOf(strata);
        values = rows.stream().map(double[]::clone).toArray(double[][]::new);
        original = values;
    }

    private Profiles(Profiles other, double[][] values, List<String> groups) {
        samples = other.samples;
        features = other.features;
        strata = other.strata;
        original = other.original;
        this.groups = List.copyOf(groups);
        this.values = values;
    }

    public List<String> samples() {
        return samples;
    }

    public List<String> features() {
        return features;
    }

    public double[] row(int sample) {
        return values[sample].clone();
    }

    /** Before any transform. */
    public double[] originalRow(int sample) {
        return original[sample].clone();
    }

    /** Each sample's. */
    public List<String> groups() {
        return groups;
    }

    List<String> strata() {
        return strata;
    }

    Profiles only(int[] kept) {
        Function<List<String>, List<String>> pick =
                all -> Arrays.stream(kept).mapToObj(all::get).toList();
        return new Profiles(
                pick.apply(samples),
                features,
                Arrays.stream(kept).mapToObj(i -> values[i]).toList(),
                pick.apply(groups),
                pick.apply(strata));
    }

    Profiles grouped(List<String> others) {
        return new Profiles(this, values, others);
    }

    Profiles transformed(Transform transform) {
        return transform == Transform.NONE
                ? this
                : new Profiles(this, transform.of(values).toArray(double[][]::new), groups);
    }

    List<String> samplesWhere(IntPredicate test) {
        return IntStream.range(0, samples.size())
                .filter(test)
                .mapToObj(samples::get)
                .toList();
    }
}
