package org.gcaligner.core.deconvolution.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.trace.Component;
import org.gcaligner.core.trace.TracePeak;

/**
 * Gives the fitted compounds of a run their areas, by three laws.
 *
 * <ol>
 *   <li>The compounds under an integrated peak share its area, in proportion to their {@link IonShares}. So a lone compound has the area of plain integration.
 *   <li>What is only the tail of another compound gets nothing.
 *   <li>A peak whose signal the compounds do not explain is not shared. It stays as it was integrated.
 * </ol>
 *
 * <p>A compound that is too weak to show in the total ion current has the signal of its own ions.
 */
public final class AreaShares {
    /** A peak is explained if at most this share of its signal is left over, beyond so many times the noise. */
    private static final double MOST_UNEXPLAINED = 0.25;

    private static final double NOISE_AREAS = 4;

    /** A compound with this share of a peak's height may take signal under all of that peak. */
    private static final double MAJOR = 0.3;

    /** With so many times the noise it would have been integrated, had it not been background, as the solvent's front is. */
    private static final double BACKGROUND_AREAS = 100;

    /** Groups hang together if a compound has this share of its area in each. */
    private static final double LINK = 0.02;

    private final IntegratedRun run;
    private final List<Resolved> compounds;

    /** Per compound: the group that covers its apex, or -1. */
    private final int[] homes;

    /** Per group: the compounds at home in it, the highest first. */
    private final List<List<Integer>> residents = new ArrayList<>();

    /** Per compound: where its signal may begin and end. */
    private final double[][] reaches;

    private final BitSet tails = new BitSet();
    /** The compounds whose apex the integrator took for background. They share no peak's area, or it would be lost with them. */
    private final BitSet background = new BitSet();

    private final List<TracePeak> unshared = new ArrayList<>();
    private final BitSet failed = new BitSet();

    /** The groups that share a compound with the one before. */
    private final BitSet linked = new BitSet();

    private final double[] areas;
    private final IonShares ionShares;

    public AreaShares(IntegratedRun run, List<Resolved> compounds) {
        this.run = run;
        this.compounds = compounds;
        homes = compounds.stream()
                .mapToInt(compound -> run.groupAt(compound.apex()))
                .toArray();
        areas = new double[homes.length];
        reaches = new double[homes.length][];
        run.groups.forEach(group -> residents.add(new ArrayList<>()));
        findTails();
        ionShares = new IonShares(run.ions, claims());
        Ledger ledger = new Ledger(run, ionShares, compounds.size());
        for (int k = 0; k < homes.length; k++) {
            background.set(k, homes[k] < 0 && !isWeakOutsidePeaks(k, ledger));
        }
        for (int group = 0; group < run.groups.size(); group++) {
            failed.set(group, !isExplained(group, ledger));
        }
        for (int group = 0; group < run.groups.size(); group++) {
            if (failed.get(group)) {
                unshared.addAll(run.groups.get(group).peaks);
            } else {
                share(group, ledger);
            }
        }
        addSignalOutsidePeaks(ledger);
    }

    private void findTails() {
        List<Integer> hosts = new ArrayList<>();
        Set<TracePeak> represented = new HashSet<>();
        for (int k : Stats.order(
                compounds.stream().mapToDouble(compound -> -compound.height).toArray())) {
            Resolved compound = compounds.get(k);
            boolean standsForPeak =
                    run.peakAt(compound.apex()).map(represented::add).orElse(false);
            tails.set(k, !standsForPeak && Tails.isTail(compound, reaching(compound.apex(), hosts), run.ions));
            if (!tails.get(k) && homes[k] >= 0) {
                hosts.add(k);
                residents.get(homes[k]).add(k);
            }
            reaches[k] = new double[] {reach(k, -1), reach(k, 1)};
        }
    }

    private List<Resolved> reaching(double time, List<Integer> hosts) {
        List<Resolved> reaching = new ArrayList<>();
        for (int host : hosts) {
            if (time > reaches[host][0] && time < reaches[host][1]) {
                reaching.add(compounds.get(host));
            }
        }
        return reaching;
    }

    /** Where a compound's signal may begin (-1) or end (1). That of a major one may fill its group, and run on under the next. */
    private double reach(int k, int side) {
        Resolved compound = compounds.get(k);
        double limit = compound.elution.limit(side);
        if (!isMajor(k)) {
            return limit;
        }
        PeakGroup last = run.groups.get(homes[k]);
        int next = homes[k] + side;
        if (next >= 0 && next < run.groups.size()) {
            PeakGroup beyond = run.groups.get(next);
            last = (side > 0 ? beyond.start() <= last.end() : beyond.end() >= last.start()) ? beyond : last;
        }
        return side > 0 ? Math.max(limit, last.end()) : Math.min(limit, last.start());
    }

    private boolean isMajor(int k) {
        return homes[k] >= 0
                && compounds.get(k).height
                        >= MAJOR * compounds.get(residents.get(homes[k]).get(0)).height;
    }

    private boolean leadsGroup(int k) {
        return homes[k] >= 0 && residents.get(homes[k]).indexOf(k) == 0;
    }

    private List<IonShares.Claim> claims() {
        List<IonShares.Claim> claims = new ArrayList<>();
        for (int k = 0; k < homes.length; k++) {
            Resolved compound = compounds.get(k);
            if (tails.get(k)) {
                claims.add(new IonShares.Claim(compound, 0, -1, false, 0));
            } else {
                // The top of an overloaded peak may be broader than any shape, and uneven.
                double top = leadsGroup(k) ? run.groups.get(homes[k]).main.width() : 0;
                claims.add(new IonShares.Claim(compound, reaches[k][0], reaches[k][1], isMajor(k), top));
            }
        }
        return claims;
    }

    private boolean isExplained(int number, Ledger ledger) {
        PeakGroup group = run.groups.get(number);
        if (residents.get(number).isEmpty()) {
            return false;
        }
        double taken = ledger.total(number);
        double noise = NOISE_AREAS * run.integration.noiseAreaAt(group.main.rt());
        // What some ions have too much, others have too little.
        double unexplained = 2 * ledger.misfit(number) + Math.max(0, group.area() - taken) - noise;
        return ledger.signal(number, residents.get(number).get(0)) > 0
                && unexplained <= MOST_UNEXPLAINED * Math.max(group.area(), taken);
    }

    private boolean isReported(int k) {
        return !tails.get(k) && !background.get(k) && (homes[k] < 0 || !failed.get(homes[k]));
    }

    private void share(int number, Ledger ledger) {
        PeakGroup group = run.groups.get(number);
        double area = group.area();
        for (TracePeak peak : group.distinctPeaks()) {
            if (!peak.equals(group.main) && !holdsCompound(peak, number)) {
                unshared.add(peak);
                area -= peak.area();
            }
        }
        int[] sharers = ledger.compoundsIn(number).filter(this::isReported).toArray();
        double[] signals = new double[sharers.length];
        double[] cores = new double[sharers.length];
        for (int i = 0; i < sharers.length; i++) {
            signals[i] = ledger.signal(number, sharers[i]);
            cores[i] = compounds.get(sharers[i]).coreArea(group.start(), group.end());
        }
        double[] shares = fittedToTotal(signals, cores, area);
        for (int i = 0; i < sharers.length; i++) {
            int k = sharers[i];
            areas[k] += shares[i];
            if (homes[k] >= 0 && signals[i] > LINK * ledger.signal(homes[k], k)) {
                linked.set(Math.min(number, homes[k]) + 1, Math.max(number, homes[k]) + 1);
            }
        }
    }

    private boolean holdsCompound(TracePeak peak, int group) {
        for (int k : residents.get(group)) {
            if (compounds.get(k).apex() >= peak.start() && compounds.get(k).apex() <= peak.end()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Makes positive signals add up to a total, since the ions' backgrounds and the integrator's baseline never quite agree. Any excess first comes off what lies beyond the compounds' fitted cores, which is the least sure. The rest is in proportion.
     */
    static double[] fittedToTotal(double[] signals, double[] cores, double total) {
        double sum = 0;
        double beyondCores = 0;
        for (int i = 0; i < signals.length; i++) {
            sum += signals[i];
            beyondCores += Math.max(0, signals[i] - cores[i]);
        }
        double cut = Math.max(0, Math.min(beyondCores, sum - total));
        double[] shares = new double[signals.length];
        for (int i = 0; i < signals.length; i++) {
            double lost = cut > 0 ? cut * Math.max(0, signals[i] - cores[i]) / beyondCores : 0;
            shares[i] = (signals[i] - lost) * total / (sum - cut);
        }
        return shares;
    }

    private boolean isWeakOutsidePeaks(int k, Ledger ledger) {
        return ledger.signalOutside(k)
                < BACKGROUND_AREAS
                        * run.integration.noiseAreaAt(compounds.get(k).apex());
    }

    private void addSignalOutsidePeaks(Ledger ledger) {
        for (int k = 0; k < areas.length; k++) {
            if (isReported(k) && !leadsGroup(k) && isWeakOutsidePeaks(k, ledger)) {
                areas[k] += Math.max(0, ledger.signalOutside(k));
            }
        }
    }

    /** A compound with its area. Empty for a tail, and under a peak that is not explained. */
    public Optional<Component> component(int k) {
        if (!(areas[k] > 0)) {
            return Optional.empty();
        }
        boolean alone = homes[k] >= 0 && residents.get(homes[k]).size() == 1 && !compounds.get(k).overlapped;
        return Optional.of(
                alone
                        ? Components.alone(compounds.get(k), areas[k], run.groups.get(homes[k]))
                        : Components.among(compounds.get(k), areas[k], run));
    }

    /** The integrated peaks that stay as they are, because no compounds explain them. */
    public List<TracePeak> unshared() {
        return unshared;
    }

    /** The compound whose flank holds most of the signal at a time, unless an integrated peak of its own has its apex there. */
    public Optional<Integer> hostAt(double time) {
        int group = run.groupAt(time);
        if (group < 0
                || run.peakAt(time)
                        .filter(peak -> Math.abs(peak.rt() - time) < peak.width() / 2)
                        .isPresent()) {
            return Optional.empty();
        }
        int scan = run.ions.scanAt(time);
        double signal = run.ions.totalAt(scan);
        return residents.get(group).stream()
                .filter(k -> ionShares.signal(k, scan) > signal / 2)
                .findFirst();
    }

    /** False under a peak that stays as it is. */
    public boolean explains(double time) {
        int group = run.groupAt(time);
        return group < 0
                || (!failed.get(group)
                        && run.peakAt(time).filter(unshared::contains).isEmpty());
    }

    /** The same number for all times under peaks that share compounds; -1 outside the peaks. */
    public int clusterAt(double time) {
        int group = run.groupAt(time);
        return group < 0 ? -1 : linked.previousClearBit(group);
    }
}
