package org.gcaligner.core.trace;

import java.util.Arrays;
import java.util.List;

/** The peaks of one trace, in time order, and what could have been seen where there is none. */
public final class Integration {
    /** A bell curve's area over its height and its width at half height. */
    private static final double BELL = 1.064;

    private final String name;
    private final List<TracePeak> peaks;

    private final float[] times;
    private final float[] noise;

    Integration(Trace trace, List<TracePeak> peaks, PreparedSignal signal) {
        name = trace.name();
        this.peaks = List.copyOf(peaks);

        times = new float[signal.blocks() + 1];
        noise = new float[signal.blocks()];
        for (int block = 0; block < times.length; block++) {
            times[block] = (float) trace.timeAt(signal.edges[block]);
        }
        for (int block = 0; block < noise.length; block++) {
            noise[block] = (float) signal.noise(block);
        }
    }

    public String name() {
        return name;
    }

    public List<TracePeak> peaks() {
        return peaks;
    }

    private int blockAt(double time) {
        int found = Arrays.binarySearch(times, (float) time);
        return Math.max(0, Math.min(noise.length - 2, found >= 0 ? found : -found - 2));
    }

    /** Of a usual peak at half height, in minutes. */
    public double widthAt(double time) {
        return times[blockAt(time) + 1] - times[blockAt(time)];
    }

    /** The area of a usual peak that is as high as the noise there. */
    public double noiseAreaAt(double time) {
        return BELL * 60 * widthAt(time) * noise[blockAt(time)];
    }
}
