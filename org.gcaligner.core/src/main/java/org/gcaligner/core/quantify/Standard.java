package org.gcaligner.core.quantify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.internal.Neighbours;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.internal.columns.AmountFlag;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.trace.TracePeak;

/** An internal standard: what it makes of each sample's areas, and what is wrong with it there. */
final class Standard {
    /** Its area per amount is odd when it is so many times larger or smaller than usual and an outlier, or in any case so many. */
    private static final double FAR_FACTOR = 2;

    private static final double ALWAYS_FAR = 5;

    /** A neighbour with this share of its area, that most samples lack, may be a piece of it. */
    private static final double PIECE = 0.1;

    final int feature;

    /** The neighbour that dwarfs it, if any. */
    final Optional<Feature> largeNeighbour;

    /** Per sample: its amount per unit of its area; NaN where it is missing. */
    private final double[] factors;

    private final List<Set<AmountFlag>> flags = new ArrayList<>();

    /** Takes its amount in each sample. */
    Standard(Alignment alignment, int feature, IntToDoubleFunction amounts) {
        this.feature = feature;
        largeNeighbour = Neighbours.dwarfing(alignment, feature);
        factors = new double[alignment.samples().size()];
        Arrays.fill(factors, Double.NaN);
        alignment.samples().forEach(sample -> flags.add(EnumSet.of(AmountFlag.NO_STANDARD)));
        List<Member> members = alignment.members(feature).stream()
                .filter(member -> member.area() > 0)
                .toList();
        members.forEach(member -> factors[member.sample()] = amounts.applyAsDouble(member.sample()) / member.area());
        BitSet odd = Outliers.among(factors, FAR_FACTOR, ALWAYS_FAR);
        double usual = Stats.median(factors);
        Function<Peak, Set<TracePeak.Flag>> integration = OwnFlags.INTEGRATION.reader(alignment.columns());
        for (Member member : members) {
            Set<TracePeak.Flag> measured = integration.apply(member.peak().peak());
            boolean fitFailed = measured.contains(TracePeak.Flag.FIT_FAILED)
                    || member.peak().origin() == AlignedPeak.Origin.FIT_FAILED;
            Set<AmountFlag> doubts = flags.get(member.sample());
            doubts.clear();
            if (measured.contains(TracePeak.Flag.SATURATED)) {
                doubts.add(AmountFlag.SATURATED_STANDARD);
            } else if (hasPiece(alignment, member, factors[member.sample()] / usual)) {
                doubts.add(AmountFlag.SPLIT_STANDARD);
            } else if (odd.get(member.sample())) {
                doubts.add(AmountFlag.ODD_STANDARD);
            }
            if (measured.contains(TracePeak.Flag.MIXED) || fitFailed) {
                doubts.add(AmountFlag.MIXED_STANDARD);
            }
            largeNeighbour.ifPresent(neighbour -> doubts.add(AmountFlag.TRACE_STANDARD));
        }
    }

    /** Whether a stray peak beside it would bring its area closer to the usual one, which is so many times larger. */
    private static boolean hasPiece(Alignment alignment, Member standard, double shortfall) {
        for (AlignedPeak peak : alignment.samples().get(standard.sample()).peaks()) {
            double share = peak.peak().area() / standard.area();
            boolean beside = peak.feature() != standard.peak().feature()
                    && Math.abs(peak.peak().rt() - standard.peak().peak().rt()) < Neighbours.NEAR;
            if (beside && share > PIECE && 1 + share < shortfall * shortfall) {
                boolean stray = !peak.assigned()
                        || 2 * alignment.features().get(peak.feature()).samples()
                                <= alignment.samples().size();
                if (stray && !peak.settled()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** NaN where the standard is missing. */
    double response(int sample, double area) {
        return area * factors[sample];
    }

    Set<AmountFlag> flags(int sample) {
        return flags.get(sample);
    }
}
