package org.gcaligner.core.warp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;
import org.gcaligner.core.trace.IonScans;
import org.gcaligner.core.trace.Trace;

/** The MS1 scans of one run, binned at unit m/z. Only occupied bins are stored. */
public final class RawRun implements IonScans {
    /** The highest m/z. */
    static final int LAST_BIN = Character.MAX_VALUE;

    static final class Scan {
        final double rt;
        final double total;
        /** Ascending. */
        final char[] bins;

        final float[] intensities;

        private Scan(double rt, double total, char[] bins, float[] intensities) {
            this.rt = rt;
            this.total = total;
            this.bins = bins;
            this.intensities = intensities;
        }
    }

    private final String name;
    final List<Scan> scans;
    /** The bins that any scan lists, whatever the intensity. */
    final BitSet listed;

    private final boolean singleChannel;

    private RawRun(String name, List<Scan> scans, BitSet listed, boolean singleChannel) {
        this.singleChannel = singleChannel;
        this.name = name;
        this.scans = scans;
        this.listed = listed;
    }

    public static Builder builder(String name, Binning binning) {
        return new Builder(name, binning);
    }

    public String name() {
        return name;
    }

    public RawRun renamed(String newName) {
        return new RawRun(newName, scans, listed, singleChannel);
    }

    public int scanCount() {
        return scans.size();
    }

    /** In minutes; NaN if the file has no times. */
    public double rt(int scan) {
        return scans.get(scan).rt;
    }

    /** The sum of the scan's intensities. */
    public double totalIonCurrent(int scan) {
        return scans.get(scan).total;
    }

    @Override
    public int ionCount(int scan) {
        return scans.get(scan).bins.length;
    }

    @Override
    public int mass(int scan, int ion) {
        return scans.get(scan).bins[ion];
    }

    @Override
    public double intensity(int scan, int ion) {
        return scans.get(scan).intensities[ion];
    }

    /** Whether it is one detector's trace, without mass spectra. */
    public boolean isSingleChannel() {
        return singleChannel;
    }

    /** The total ion current, over the scans if it has any. */
    public Trace trace() {
        Trace total = Trace.of(
                name,
                scans.stream().mapToDouble(scan -> scan.rt).toArray(),
                scans.stream().mapToDouble(scan -> scan.total).toArray());
        return isSingleChannel() ? total : total.over(this);
    }

    /** A detector's trace, as scans with the one mass 0. */
    public static RawRun of(Trace trace) {
        char[] bin = {0};
        BitSet listed = new BitSet();
        listed.set(0);
        return new RawRun(
                trace.name(),
                IntStream.range(0, trace.size())
                        .mapToObj(
                                i -> new Scan(trace.rt(i), trace.signal(i), bin, new float[] {(float) trace.signal(i)}))
                        .toList(),
                listed,
                true);
    }

    /** Takes scans one at a time, so that a reader need not hold the file. */
    public static final class Builder {
        private final String name;
        private final Binning binning;
        private final List<Scan> scans = new ArrayList<>();
        private final BitSet listed = new BitSet();
        private final BitSet filled = new BitSet();
        private final double[] sums = new double[LAST_BIN + 1];

        private Builder(String name, Binning binning) {
            this.name = name;
            this.binning = binning;
        }

        /** Adds the next scan; its time is in minutes. */
        public Builder add(double rt, double[] mz, double[] intensities) {
            if (mz.length != intensities.length) {
                throw new BadInputException("scan " + scans.size() + " has " + mz.length + " masses but "
                        + intensities.length + " intensities");
            }
            double total = 0;
            for (int i = 0; i < mz.length; i++) {
                double bin = binning.bin(mz[i]);
                if (!(bin >= 0 && bin <= LAST_BIN && Math.abs(intensities[i]) < 1e30)) {
                    throw new BadInputException("scan " + scans.size() + " has the impossible point m/z "
                            + Text.number(mz[i]) + ", intensity " + Text.number(intensities[i]));
                }
                sums[(int) bin] += intensities[i];
                filled.set((int) bin);
                total += intensities[i];
            }
            int[] occupied = filled.stream().filter(bin -> sums[bin] != 0).toArray();
            char[] bins = new char[occupied.length];
            float[] values = new float[occupied.length];
            for (int i = 0; i < occupied.length; i++) {
                bins[i] = (char) occupied[i];
                values[i] = (float) sums[occupied[i]];
                sums[occupied[i]] = 0;
            }
            listed.or(filled);
            filled.clear();
            scans.add(new Scan(rt, total, bins, values));
            return this;
        }

        public RawRun build() {
            if (scans.isEmpty()) {
                throw new BadInputException("the run has no MS1 scans");
            }
            return new RawRun(name, List.copyOf(scans), (BitSet) listed.clone(), false);
        }
    }
}
