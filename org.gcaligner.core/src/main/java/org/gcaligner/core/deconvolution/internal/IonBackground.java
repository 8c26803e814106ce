package org.gcaligner.core.deconvolution.internal;

import org.gcaligner.core.internal.Stats;

/** One ion's slow background and its noise, from blocks of a few peak widths. */
final class IonBackground {
    /** So many scans show the level at the edge of a SIM group. */
    private static final int EDGE_SCANS = 3;

    private final int block;
    private final float[] level;
    private final float[] noise;

    /** What lasts for less than so many blocks either way is a peak. */
    IonBackground(float[] ion, int block, int reach) {
        this.block = block;
        float[] medians = new float[Math.max(1, ion.length / block)];
        float[] scatter = new float[medians.length];
        double[] values = new double[block];
        for (int i = 0; i < medians.length; i++) {
            int present = 0;
            float sum = 0;
            for (int k = 0; k < block; k++) {
                sum += ion[i * block + k];
            }
            if (sum == 0) {
                continue;
            }
            float weakest = Float.MAX_VALUE;
            for (int k = 0; k < block; k++) {
                float value = ion[i * block + k];
                values[k] = value;
                present += value > 0 ? 1 : 0;
                weakest = value > 0 && value < weakest ? value : weakest;
            }
            if (2 * present >= block) {
                Stats.select(values, block, block / 2);
                medians[i] = (float) values[block / 2];
            }
            // An ion at the instrument's threshold is mostly 0, so its median is too low.
            medians[i] = present == block ? medians[i] : Math.min(sum / block, medians[i] + weakest / 2);
            float distances = 0;
            for (int k = 0; k < block; k++) {
                distances += Math.abs(ion[i * block + k] - medians[i]);
            }
            // The mean distance of a normal variable is 0.8 standard deviations.
            scatter[i] = distances / (0.8f * block);
        }
        level = extremes(extremes(medians, reach, -1), reach, 1);
        noise = extremes(extremes(scatter, reach, -1), reach, 1);
        for (int i = 0; i < level.length; i++) { // The least of several noisy levels lies about this much too low.
            level[i] += noise[i] / (float) Math.sqrt(block);
        }
    }

    /** Continues the level of each long stretch of signal into the scans beside it that lack the ion. A SIM group would otherwise pass for a broad peak. */
    static void bridgeUnmonitored(float[] ion, int shortest) {
        int bridged = 0;
        float lastLevel = Float.NaN;
        for (int from = 0, to = 0; from < ion.length; from = ++to) {
            while (to < ion.length && ion[to] > 0) {
                to++;
            }
            if (to - from >= Math.max(shortest, EDGE_SCANS)) {
                int middle = Float.isNaN(lastLevel) ? 0 : (bridged + from) / 2;
                fillZeros(ion, bridged, middle, lastLevel);
                fillZeros(ion, middle, from, lowest(ion, from));
                lastLevel = lowest(ion, to - EDGE_SCANS);
                bridged = to;
            }
        }
        fillZeros(ion, bridged, bridged > 0 ? ion.length : 0, lastLevel);
    }

    private static float lowest(float[] ion, int from) {
        float lowest = ion[from];
        for (int scan = from + 1; scan < from + EDGE_SCANS; scan++) {
            lowest = Math.min(lowest, ion[scan]);
        }
        return lowest;
    }

    private static void fillZeros(float[] ion, int from, int to, float level) {
        for (int scan = from; scan < to; scan++) {
            ion[scan] = ion[scan] == 0 ? level : ion[scan];
        }
    }

    /** The running minimum (-1) or maximum (1). One after the other is a morphological opening, which takes off peaks and keeps slopes. */
    private static float[] extremes(float[] values, int reach, int sign) {
        float[] result = values.clone();
        for (int shift = -reach; shift <= reach; shift++) {
            int end = Math.min(values.length, values.length - shift);
            for (int i = Math.max(0, -shift); i < end; i++) {
                result[i] = sign * Math.max(sign * result[i], sign * values[i + shift]);
            }
        }
        return result;
    }

    /** The level runs straight from the middle of one block to that of the next. */
    void subtractFrom(float[] ion) {
        int scan = 0;
        for (int next = 0; next <= level.length; next++) {
            int end = next == level.length ? ion.length : Math.min(ion.length, next * block + (block + 1) / 2);
            float before = level[Math.max(0, next - 1)];
            float slope = (level[Math.min(level.length - 1, next)] - before) / block;
            float middle = (next - 0.5f) * block;
            for (int i = scan; i < end && (before != 0 || slope != 0); i++) {
                ion[i] -= before + slope * (i - middle);
            }
            scan = end;
        }
    }

    double noiseAt(int scan) {
        return noise[Math.min(noise.length - 1, scan / block)];
    }
}
