package org.gcaligner.benchmarks.chains;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Holds seeded chains to their laws. */
public final class ChainLaws {
    /** Areas from the runs move a little with the rounding of the times at which they are sought. */
    private static final double SAME_FROM_RUNS = 2e-3;

    private static final double SAME = 1e-5;

    /** How many chains ended in a matrix, and what broke a law. */
    public record Findings(int matrices, List<String> faults) {}

    private ChainLaws() {}

    /** With the seeds from 0 up to the count. */
    public static Findings of(int chains) {
        List<Findings> each = IntStream.range(0, chains)
                .parallel()
                .mapToObj(ChainLaws::ofSeed)
                .toList();
        List<String> faults = new ArrayList<>();
        each.forEach(findings -> faults.addAll(findings.faults()));
        return new Findings(each.stream().mapToInt(Findings::matrices).sum(), faults);
    }

    private static Findings ofSeed(int seed) {
        List<Link> links = Chain.draw(seed);
        List<Link.Kind> kinds = links.stream().map(Link::kind).toList();
        double tolerance = kinds.contains(Link.Kind.REFIT) || kinds.contains(Link.Kind.FILL) ? SAME_FROM_RUNS : SAME;
        Chain plain = run(seed, ChainStudy.Variant.PLAIN, links);
        List<String> faults = new ArrayList<>(plain.faults);
        List<Link> filesSwapped = links.stream()
                .map(link -> new Link(link.kind(), link.seed(), !link.throughFile()))
                .toList();
        if (differ(plain, run(seed, ChainStudy.Variant.PLAIN, filesSwapped), tolerance)) {
            faults.add("Files changed the amounts");
        }
        if (differ(plain, run(seed, ChainStudy.Variant.RENAMED_AND_REVERSED, links), tolerance)) {
            faults.add("Renaming and reordering changed the amounts");
        }
        // A blank's area is subtracted as it is, whatever was injected of a sample.
        if (!kinds.contains(Link.Kind.SUBTRACT)
                && differ(plain, run(seed, ChainStudy.Variant.ONE_SAMPLE_SCALED, links), tolerance)) {
            faults.add("Scaling a sample changed the amounts");
        }
        return new Findings(
                plain.rows.isEmpty() ? 0 : 1,
                faults.stream()
                        .limit(1)
                        .map(fault -> "Chain " + seed + " " + kinds + ": " + fault)
                        .toList());
    }

    private static Chain run(int seed, ChainStudy.Variant variant, List<Link> links) {
        try {
            return new Chain(ChainStudy.of(seed, variant), links);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean differ(Chain first, Chain second, double tolerance) {
        if (!first.rows.keySet().equals(second.rows.keySet())) {
            return true;
        }
        for (Map.Entry<Integer, double[]> row : first.rows.entrySet()) {
            double[] own = row.getValue();
            double[] other = Objects.requireNonNull(second.rows.get(row.getKey()));
            if (own.length != other.length) {
                return true;
            }
            for (int column = 0; column < own.length; column++) {
                if (Double.isNaN(own[column]) != Double.isNaN(other[column])
                        || Math.abs(own[column] - other[column])
                                > tolerance * Math.max(own[column], Link.STANDARD_AMOUNT)) {
                    return true;
                }
            }
        }
        return false;
    }
}
