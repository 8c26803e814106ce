package org.gcaligner.core.internal.components;

import java.util.Arrays;

/** One ion's slow background and its noise, from blocks of a few peak widths. */
final class IonBackground {
    private final int block;
    private final float[] level;
    private final float[] noise;

    /** What lasts for less than so many blocks either way is a peak. */
    IonBackground(float[] ion, int block, int reach) {
        this.block = block;
        float[] medians = new float[Math.max(1, ion.length / block)];
        float[] scatter = new float[medians.length];
        float[] values = new float[block];
        for (int i = 0; i < medians.length; i++) {
            int present = 0;
            float sum = 0;
            float weakest = Float.MAX_VALUE;
            for (int k = 0; k < block; k++) {
                values[k] = ion[i * block + k];
                present += values[k] > 0 ? 1 : 0;
                sum += values[k];
                weakest = values[k] > 0 && values[k] < weakest ? values[k] : weakest;
            }
            if (2 * present >= block) {
                Arrays.sort(values);
                medians[i] = values[block / 2];
            }
            // An ion at the instrument's threshold is mostly 0, so its median is too low.
            medians[i] = present == block ? medians[i] : Math.min(sum / block, medians[i] + weakest / 2);
            for (int k = 0; k < block && present > 0; k++) {
                // The mean distance of a normal variable is 0.8 standard deviations.
                scatter[i] += Math.abs(values[k] - medians[i]) / (0.8f * block);
            }
        }
        level = extremes(extremes(medians, reach, -1), reach, 1);
        noise = extremes(extremes(scatter, reach, -1), reach, 1);
        for (int i = 0; i < level.length; i++) { // The least of several noisy levels lies about this much too low.
            level[i] += noise[i] / (float) Math.sqrt(block);
        }
    }

    /** The running minimum (-1) or maximum (1). One after the other is a morphological opening, which takes off peaks and keeps slopes. */
    private static float[] extremes(float[] values, int reach, int sign) {
        float[] result = values.clone();
        for (int i = 0; i < values.length; i++) {
            for (int k = Math.max(0, i - reach); k <= i + reach && k < values.length; k++) {
                result[i] = sign * values[k] > sign * result[i] ? values[k] : result[i];
            }
        }
        return result;
    }

    void subtractFrom(float[] ion) {
        for (int scan = 0; scan < ion.length; scan++) {
            float place = Math.max(0, (float) scan / block - 0.5f);
            int before = Math.min(level.length - 1, (int) place);
            ion[scan] -=
                    level[before] + (place - before) * (level[Math.min(level.length - 1, before + 1)] - level[before]);
        }
    }

    double noiseAt(int scan) {
        return noise[Math.min(noise.length - 1, scan / block)];
    }
}
