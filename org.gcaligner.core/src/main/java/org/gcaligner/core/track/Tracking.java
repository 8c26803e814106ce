package org.gcaligner.core.track;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Text;

/**
 * One reference tracked into one target.
 *
 * @param referenceOutcomes for each peak of the reference
 * @param targetOutcomes for each peak of the target
 * @param partners for each peak of the reference, the position of its match in the target, or -1
 */
public record Tracking(
        BlobTable reference,
        BlobTable target,
        List<Outcome> referenceOutcomes,
        List<Outcome> targetOutcomes,
        List<Integer> partners) {
    /** Tracking has failed if it matches less than this share of the smaller table, of at least so many peaks. */
    private static final double LEAST_MATCHED = 0.1;

    private static final int LEAST_TO_JUDGE = 10;

    /** What a disappeared peak's volume is taken to be. */
    public enum Fill {
        MISSING,
        ZERO,
        HALF_SMALLEST
    }

    public Tracking {
        referenceOutcomes = List.copyOf(referenceOutcomes);
        targetOutcomes = List.copyOf(targetOutcomes);
        partners = List.copyOf(partners);
    }

    /** The positions of the reference's peaks with this outcome. */
    public IntStream referencePeaks(Outcome outcome) {
        return IntStream.range(0, partners.size()).filter(peak -> referenceOutcomes.get(peak) == outcome);
    }

    /** For each reference peak, its volume in the target; NaN where it was rejected. */
    public double[] targetVolumes(Fill fill) {
        double disappeared =
                switch (fill) {
                    case MISSING -> Double.NaN;
                    case ZERO -> 0;
                    case HALF_SMALLEST -> target.smallestVolume() / 2;
                };
        return IntStream.range(0, partners.size())
                .mapToDouble(peak -> switch (referenceOutcomes.get(peak)) {
                    case MATCHED -> target.blobs().get(partners.get(peak)).volume();
                    case DISAPPEARED -> disappeared;
                    default -> Double.NaN;
                })
                .toArray();
    }

    public List<String> warnings() {
        List<String> warnings =
                new ArrayList<>(Stream.concat(warnings(reference, referenceOutcomes), warnings(target, targetOutcomes))
                        .toList());
        long matched = partners.stream().filter(partner -> partner >= 0).count();
        int possible = Math.min(reference.blobs().size(), target.blobs().size());
        if (possible >= LEAST_TO_JUDGE && matched < LEAST_MATCHED * possible) {
            warnings.add(
                    target.name() + ": only " + matched + " of " + possible
                            + " peaks were matched. Check the units of the times and the search distance, and that both runs had the same method.");
        }
        return warnings;
    }

    private static Stream<String> warnings(BlobTable table, List<Outcome> outcomes) {
        if (table.blobs().isEmpty()) {
            return Stream.of(table.name() + " has no peaks. Check that its export is complete.");
        }
        int count = Collections.frequency(outcomes, Outcome.NO_VOLUME);
        return count == 0
                ? Stream.empty()
                : Stream.of(table.name() + ": left out " + Text.count(count, "peak") + " with a volume of 0 or less.");
    }
}
