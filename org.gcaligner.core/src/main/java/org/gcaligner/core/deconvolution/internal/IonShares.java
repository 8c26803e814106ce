package org.gcaligner.core.deconvolution.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.gcaligner.core.internal.Stats;

/**
 * Divides each ion's signal, scan by scan, among the compounds there. So they get what was measured and no more, whatever their shapes.
 *
 * <p>Minor compounds take what they were fitted to hold, as far as it is there. The major ones divide the rest in proportion to their fitted signals. Dividing again by the shares just found is a step of expectation maximisation, which lets the spectra correct the shapes.
 */
final class IonShares {
    private static final int STEPS = 3;

    /** An ion that no compound there has goes to the background, which weighs this share of its noise. */
    private static final double BACKGROUND = 0.1;

    /** In standard deviations: what an ion may differ from the fit by. */
    private static final double NOISE = 2;

    /** Beyond its curve a major compound starts with this share of its height, which halves over so many spreads. */
    private static final double FAR_TAIL = 0.005;

    private static final double FAR_SPREADS = 8;

    /** By noise and skew, a flank may rise again to so many times its lowest level. */
    private static final double RISE = 1.5;

    /** A compound, the times between which it may take signal, and how far from its apex its signal may still rise. */
    record Claim(Resolved compound, double from, double to, boolean major, double top) {}

    /** A claim's signal from its first scan on, and the run's number for each of its ions that the run has. */
    // It is never compared.
    @SuppressWarnings("ArrayRecordComponent")
    private record Share(boolean major, int first, double[] signal, int[] ions, double[] spectrum) {
        int end() {
            return first + signal.length;
        }
    }

    /** Per scan: the signal that the compounds took beyond what their spectra explain. */
    final double[] misfit;

    private final IonRun run;
    private final List<Share> shares;

    /** Per ion, in the scan at hand: what the minor compounds leave, what the major ones are fitted to hold, and the ratio of the two. */
    private final double[] left;

    private final double[] fitted;
    private final double[] ratios;
    private final double[] noise;

    /** The ions of the compounds that claim the scan at hand. */
    private int[] inPlay = {};

    IonShares(IonRun run, List<Claim> claims) {
        this.run = run;
        shares = claims.stream().map(claim -> asFitted(claim, run)).toList();
        misfit = new double[run.times.length];
        left = new double[run.masses.length];
        fitted = new double[left.length];
        ratios = new double[left.length];
        noise = new double[left.length];
        Deque<Share> coming = new ArrayDeque<>(
                shares.stream().sorted(Comparator.comparingInt(Share::first)).toList());
        List<Share> minors = new ArrayList<>();
        List<Share> majors = new ArrayList<>();
        for (int scan = 0; scan < misfit.length; scan++) {
            int now = scan;
            boolean changed = false;
            while (!coming.isEmpty() && coming.getFirst().first <= scan) {
                changed = (coming.getFirst().major ? majors : minors).add(coming.removeFirst());
            }
            changed |= minors.removeIf(share -> share.end() <= now);
            changed |= majors.removeIf(share -> share.end() <= now);
            inPlay = changed ? ionsOf(minors, majors) : inPlay;
            if (!minors.isEmpty() || !majors.isEmpty()) {
                divide(scan, minors, majors);
            }
        }
        for (int k = 0; k < shares.size(); k++) {
            if (shares.get(k).major) {
                letFlankFall(shares.get(k), claims.get(k), -1);
                letFlankFall(shares.get(k), claims.get(k), 1);
            }
        }
    }

    /** A compound has one top. What rises again on its ions, away from its own peak, is another's. */
    private void letFlankFall(Share share, Claim claim, int side) {
        double noise = 0;
        for (int ion : share.ions) {
            noise += run.variance(ion, share.first, 0);
        }
        noise = NOISE * Math.sqrt(noise);
        double lowest = Double.POSITIVE_INFINITY;
        double edge = claim.compound.elution.shape().timeAt(0.5, side);
        for (int scan = run.scanAt(edge); scan >= share.first && scan < share.end(); scan += side) {
            int i = scan - share.first;
            if (Math.abs(run.times[scan] - claim.compound.apex()) > claim.top) {
                share.signal[i] = Math.min(share.signal[i], RISE * lowest + noise);
                lowest = Math.min(lowest, Math.max(0, share.signal[i]));
            }
        }
    }

    private static Share asFitted(Claim claim, IonRun run) {
        Resolved compound = claim.compound;
        int first = Stats.lowerBound(run.times, claim.from);
        double[] signal = new double[Math.max(0, Stats.lowerBound(run.times, Math.nextUp(claim.to)) - first)];
        for (int i = 0; i < signal.length; i++) {
            double time = run.times[first + i];
            double far = (time - compound.apex())
                    / (FAR_SPREADS * compound.elution.shape().spread());
            signal[i] = compound.height * (compound.elution.at(time) + (claim.major ? FAR_TAIL / (1 + far * far) : 0));
        }
        int[] ions = new int[compound.masses.length];
        double[] spectrum = new double[ions.length];
        int count = 0;
        for (int i = 0; i < ions.length; i++) {
            ions[count] = Arrays.binarySearch(run.masses, compound.masses[i]);
            spectrum[count] = compound.shares[i];
            count += ions[count] >= 0 ? 1 : 0;
        }
        return new Share(claim.major, first, signal, Arrays.copyOf(ions, count), spectrum);
    }

    private static int[] ionsOf(List<Share> minors, List<Share> majors) {
        BitSet ions = new BitSet();
        for (List<Share> shares : List.of(minors, majors)) {
            for (Share share : shares) {
                for (int ion : share.ions) {
                    ions.set(ion);
                }
            }
        }
        return ions.stream().toArray();
    }

    private void divide(int scan, List<Share> minors, List<Share> majors) {
        for (int ion : inPlay) {
            left[ion] = run.ions[ion][scan];
            noise[ion] = run.noise(ion, scan);
        }
        for (Share minor : minors) {
            takeAsFitted(minor, scan);
        }
        if (majors.isEmpty()) {
            return;
        }
        for (int step = 0; step < STEPS; step++) {
            divideRest(majors, scan);
        }
        for (int ion : inPlay) {
            if (ratios[ion] > 1 && fitted[ion] > 0) {
                misfit[scan] += Math.max(0, (ratios[ion] - 1) * fitted[ion] - tolerance(ion, scan, fitted[ion]));
            }
        }
    }

    private double tolerance(int ion, int scan, double signal) {
        return NOISE * Math.sqrt(run.variance(ion, scan, signal));
    }

    private void takeAsFitted(Share share, int scan) {
        double signal = share.signal[scan - share.first];
        double taken = 0;
        for (int i = 0; i < share.ions.length; i++) {
            int ion = share.ions[i];
            double part = signal * share.spectrum[i];
            if (part > left[ion]) {
                part = Math.max(0, Math.min(part, left[ion] + tolerance(ion, scan, part)));
            }
            left[ion] -= part;
            taken += part;
        }
        share.signal[scan - share.first] = taken;
    }

    private void divideRest(List<Share> majors, int scan) {
        Arrays.fill(fitted, 0);
        for (Share share : majors) {
            double signal = Math.max(0, share.signal[scan - share.first]);
            share.signal[scan - share.first] = signal;
            for (int i = 0; i < share.ions.length; i++) {
                fitted[share.ions[i]] += signal * share.spectrum[i];
            }
        }
        for (int ion : inPlay) {
            ratios[ion] = left[ion] / (fitted[ion] + BACKGROUND * noise[ion]);
        }
        for (Share share : majors) {
            double factor = 0;
            for (int i = 0; i < share.ions.length; i++) {
                factor += share.spectrum[i] * ratios[share.ions[i]];
            }
            share.signal[scan - share.first] *= factor;
        }
    }

    int first(int claim) {
        return shares.get(claim).first;
    }

    /** One past its last scan. */
    int end(int claim) {
        return shares.get(claim).end();
    }

    /** The part of a scan's ion current that a compound gets; 0 outside its claim. */
    double signal(int claim, int scan) {
        Share share = shares.get(claim);
        return scan < share.first || scan >= share.end() ? 0 : share.signal[scan - share.first];
    }
}
