package org.gcaligner.core.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;

/**
 * A peak seen from its feature.
 *
 * @param sample its sample's position in {@link Alignment#samples()}
 * @param area with that of any pieces that are summed into it
 */
public record Member(int sample, AlignedPeak peak, double area) {
    public Member(int sample, AlignedPeak peak) {
        this(sample, peak, peak.peak().area());
    }

    /** The members of each feature, in sample order. */
    static List<List<Member>> byFeature(List<AlignedSample> samples, int featureCount) {
        List<List<Member>> members = Stream.<List<Member>>generate(ArrayList::new)
                .limit(featureCount)
                .toList();
        for (int sample = 0; sample < samples.size(); sample++) {
            for (AlignedPeak peak : samples.get(sample).peaks()) {
                if (peak.assigned()) {
                    List<Member> own = members.get(peak.feature());
                    boolean second = !own.isEmpty() && own.get(own.size() - 1).sample() == sample;
                    own.add(
                            second
                                    ? own.remove(own.size() - 1).plus(peak, samples.get(sample))
                                    : new Member(sample, peak));
                }
            }
        }
        return members.stream().map(Collections::unmodifiableList).toList();
    }

    private Member plus(AlignedPeak other, AlignedSample owner) {
        if (!peak.summed() && !other.summed()) {
            throw new BadInputException("Sample '" + owner.name() + "' has two peaks in one feature, at "
                    + Text.number(peak.peak().rt()) + " and "
                    + Text.number(other.peak().rt()) + ". Move one of them to another feature.");
        }
        return new Member(
                sample, other.summed() ? peak : other, area + other.peak().area());
    }

    static double[] values(List<Member> members, ToDoubleFunction<AlignedPeak> value) {
        double[] values = new double[members.size()];
        Arrays.setAll(values, i -> value.applyAsDouble(members.get(i).peak()));
        return values;
    }
}
