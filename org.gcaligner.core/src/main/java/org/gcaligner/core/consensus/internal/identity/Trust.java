package org.gcaligner.core.consensus.internal.identity;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What names and spectra are worth: how much likelier a peak's are in a feature than in any other.
 *
 * @param nameTrust per grade: the share of names that follow their feature's, where the rest are drawn from all names
 * @param oddsByStep of a spectrum, per step of similarity
 * @param otherCompound odds below these mark another compound. They are far below 1 where spectra say little.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Trust(double[] nameTrust, double[] oddsByStep, double otherCompound) {
    /** Odds from which a pair may break the elution order, or reach beyond its neighbours. */
    public static final double CLEAR = 5;

    /** Similarities are told apart in so many steps, which are finer near 1. */
    private static final int STEPS = 12;
    /** What is assumed before anything is seen counts as so many peaks. */
    private static final double ASSUMED_PEAKS = 10;

    /** The share of library hits that is taken to be right before any is seen. */
    private static final double ASSUMED_TRUST = 0.7;
    /** Some peaks are always mixed or mislabelled, which bounds what either kind of evidence can say. */
    private static final double LEAST_ODDS = 0.01;

    /** Likewise, from above. */
    private static final double MOST_ODDS = 1000;

    /** Of expectation maximisation for one share, which converges quickly. */
    private static final int TURNS = 8;

    /** On either side: the features that a peak could be mistaken for. */
    private static final int NEIGHBOURS = 2;
    /** The least that one step closer multiplies the odds by. */
    private static final double CLOSER = 2;

    public static final Trust ASSUMED = new Lesson().learned();

    /** With spectra trusted as before, and names not at all. */
    public Trust withoutNames() {
        return new Trust(new double[PeakIdentity.GRADES], oddsByStep, otherCompound);
    }

    private double nameOdds(PeakIdentity identity, Profile profile) {
        return identity.name() == null
                ? 1
                : Math.min(MOST_ODDS, 1 + nameTrust[identity.grade()] * (followingOdds(identity.name(), profile) - 1));
    }

    public double spectrumOdds(PeakIdentity identity, Profile profile) {
        double similarity = profile.similarity(identity);
        if (Double.isNaN(similarity)) {
            return 1;
        }
        double place = Math.max(0, Math.min(STEPS - 1.001, place(similarity) - 0.5));
        int step = (int) place;
        return oddsByStep[step] + (place - step) * (oddsByStep[step + 1] - oddsByStep[step]);
    }

    public boolean tellsApart(PeakIdentity identity, Profile profile) {
        return spectrumOdds(identity, profile) < otherCompound;
    }

    /** Whether it has a name of a grade that is right more often than not. */
    public boolean relies(PeakIdentity identity) {
        return identity.grade() != PeakIdentity.UNNAMED && nameTrust[identity.grade()] > 0.5;
    }

    public double odds(PeakIdentity identity, Profile profile) {
        return nameOdds(identity, profile) * spectrumOdds(identity, profile);
    }

    /** A feature may hold several names, and one more peak's worth of any other. */
    private static double followingOdds(PeakIdentity.Name name, Profile profile) {
        return (profile.votesFor(name) / name.share() + 1) / (profile.voters() + 1);
    }

    private static double place(double similarity) {
        return Math.min(STEPS - 0.001, STEPS * Math.sqrt(Math.max(0, 1 - similarity)));
    }

    /** Collects how peaks compare with their own features and with the neighbours. */
    public static final class Lesson {
        private final List<DoubleStream.Builder> following = Stream.generate(DoubleStream::builder)
                .limit(PeakIdentity.GRADES)
                .toList();
        private final double[] within = new double[STEPS];
        private final double[] between = new double[STEPS];

        /** Takes a peak, its feature's profile without it, all profiles in elution order, and its feature's place among them. */
        public void add(PeakIdentity identity, Profile own, List<Profile> all, int place) {
            if (identity.name() != null && own.voters() > 0) {
                following.get(identity.grade()).add(followingOdds(identity.name(), own));
            }
            count(within, own.similarity(identity));
            for (int other = Math.max(0, place - NEIGHBOURS);
                    other <= Math.min(all.size() - 1, place + NEIGHBOURS);
                    other++) {
                if (other != place) {
                    count(between, all.get(other).similarity(identity));
                }
            }
        }

        private static void count(double[] steps, double similarity) {
            if (!Double.isNaN(similarity)) {
                steps[(int) place(similarity)]++;
            }
        }

        public Trust learned() {
            double[] own = shares(within, step -> Math.exp(-Math.max(0, step - STEPS / 2)));
            double[] odds = odds(own, shares(between, step -> Math.exp(0.5 * step)));
            return new Trust(
                    following.stream()
                            .mapToDouble(values -> trust(values.build().toArray()))
                            .toArray(),
                    odds,
                    Math.min(1, odds[median(own)] / (CLEAR * CLEAR)));
        }

        private static int median(double[] shares) {
            int step = 0;
            for (double passed = shares[0]; passed < 0.5; passed += shares[step]) {
                step++;
            }
            return step;
        }

        private static double[] odds(double[] own, double[] other) {
            double[] odds = new double[STEPS];
            Arrays.setAll(odds, step -> Math.max(LEAST_ODDS, Math.min(MOST_ODDS, own[step] / other[step])));
            // A closer spectrum is always better, though a peak that was deconvoluted twice makes a neighbour look as
            // close.
            for (int step = STEPS - 2; step >= 0; step--) {
                odds[step] = Math.max(odds[step], odds[step + 1] * CLOSER);
            }
            // To be as close as the usual neighbour is no evidence, as where all spectra are alike.
            double excess = Math.max(1, odds[median(other)]);
            return Arrays.stream(odds)
                    .map(value -> Math.max(LEAST_ODDS, value / excess))
                    .toArray();
        }

        private static double[] shares(double[] counts, IntToDoubleFunction assumed) {
            double assumedTotal = IntStream.range(0, STEPS).mapToDouble(assumed).sum();
            double total = Arrays.stream(counts).sum() + ASSUMED_PEAKS;
            return IntStream.range(0, STEPS)
                    .mapToDouble(
                            step -> (counts[step] + ASSUMED_PEAKS * assumed.applyAsDouble(step) / assumedTotal) / total)
                    .toArray();
        }

        private static double trust(double[] odds) {
            double trust = ASSUMED_TRUST;
            for (int turn = 0; turn < TURNS; turn++) {
                double followers = ASSUMED_PEAKS * ASSUMED_TRUST;
                for (double own : odds) {
                    followers += trust * own / (trust * own + 1 - trust);
                }
                trust = Math.min(1 - LEAST_ODDS, followers / (odds.length + ASSUMED_PEAKS));
            }
            return trust;
        }
    }
}
