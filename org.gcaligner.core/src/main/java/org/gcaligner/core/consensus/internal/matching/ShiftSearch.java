package org.gcaligner.core.consensus.internal.matching;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.study.AreaPrior;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;

/**
 * Finds a sample's drift without knowing any match, so that drift wider than the gap between neighbours does no harm.
 *
 * <p>It is a hidden Markov model: the state is the shift, on a grid, which walks from peak to peak; a shift is likely where it lays the peak on a feature.
 */
public final class ShiftSearch {

    /** Of the grid, either way. It bounds the time where peaks are very sharp. */
    private static final int MOST_STEPS = 120;
    /** The share of a sample's peaks that the search expects to match nothing. Generous, because a wrong lock costs more. */
    private static final double UNMATCHED_SHARE = 0.3;

    /** A crowd of peaks reaches so many usual gaps. */
    private static final double CROWD_GAPS = 3;

    /** Of the bell (1 + z^2 / 8)^-4 with unit area: nearly Student's, without a root. */
    private static final double BELL_HEIGHT = 0.36;

    /** In spreads, where the bell has fallen to 1%. */
    private static final double BELL_REACH = 4;

    private final double[] times;
    private final double span;
    private final double step;
    private final int centre;
    private final float[][] fit;

    public ShiftSearch(SamplePeaks peaks, double level, Template template, double window) {
        Priors priors = template.priors;
        times = peaks.time();
        span = priors.scales().span();
        step = Math.max(2 * priors.timeSpread(), window / MOST_STEPS);
        double reach =
                Math.min(window, peaks.reach() + CROWD_GAPS * priors.scales().gap());
        centre = (int) (reach / step);
        double unmatchedRate =
                Math.max(priors.strayRate(), UNMATCHED_SHARE / priors.scales().gap());

        fit = new float[times.length][];
        for (int i = 0; i < times.length; i++) {
            float[] row = new float[2 * centre + 1];
            Arrays.fill(row, 1);
            double load = peaks.load()[i];
            double area = peaks.logArea()[i] - level;
            double amongAll = priors.areas().all().at(area);
            int end = template.near(times[i] + reach, load).end();
            for (int j = template.near(times[i] - reach, load).first(); j < end; j++) {
                FeatureEstimate feature = template.features[j];
                addBell(
                        row,
                        times[i] - feature.time().at(load),
                        2 * feature.time().varianceAt(load) + step * step / 6,
                        feature.frequency()
                                * AreaPrior.roughOdds(feature.area(), area, amongAll)
                                * priors.trust().odds(peaks.identities()[i], feature.profile())
                                / unmatchedRate);
            }
            flatten(row, (int) Math.ceil(CROWD_GAPS * priors.scales().gap() / step));
            fit[i] = row;
        }
    }

    /** Divides by the mean of the surroundings, or a crowded stretch would attract every peak, whether it fits there or not. */
    private static void flatten(float[] row, int reach) {
        double[] sums = new double[row.length + 1];
        for (int k = 0; k < row.length; k++) {
            sums[k + 1] = sums[k] + row[k];
        }
        int width = Math.min(row.length, 2 * reach + 1);
        for (int k = 0; k < row.length; k++) {
            int from = k < reach ? 0 : k - reach + width > row.length ? row.length - width : k - reach;
            row[k] *= (float) (width / (sums[from + width] - sums[from]));
        }
    }

    private void addBell(float[] row, double shift, double variance, double mass) {
        double spread = Math.sqrt(variance) / step;
        double middle = centre + shift / step;
        int end = (int) Math.min(row.length, middle + BELL_REACH * spread + 1);
        double height = mass * BELL_HEIGHT / (spread * step);
        double sharpness = 1 / (8 * spread * spread);
        for (int k = (int) Math.max(0, Math.ceil(middle - BELL_REACH * spread)); k < end; k++) {
            double base = 1 + (k - middle) * (k - middle) * sharpness;
            double square = base * base;
            row[k] += (float) (height / (square * square));
        }
    }

    /** The factor by which each grid step lowers the chance of a move between this peak and the one before. */
    private double decay(int peak, double wander) {
        return Math.exp(-step / (wander * Math.sqrt((times[peak] - times[peak - 1]) / span) + step / 8));
    }

    /** Small shifts are a little likelier, which settles ties between the members of a homologous series. */
    private double[] firstState() {
        double[] state = new double[fit[0].length];
        double width = centre / 4.0 + 1;
        Arrays.setAll(state, k -> fit[0][k] / (Math.PI * width * (1 + (k - centre) * (k - centre) / (width * width))));
        return state;
    }

    /** The log likelihood over all paths, for a drift that wanders so far across the whole chromatogram. */
    public double evidence(double wander) {
        return forward(wander, new double[times.length][], true);
    }

    /** Fills in each peak's weight per shift: summed over all paths that lead there, or of the best, as in Viterbi's algorithm. Returns the logarithm of the total. */
    private double forward(double wander, double[][] states, boolean summed) {
        states[0] = firstState();
        double total = Arrays.stream(states[0]).sum();
        double evidence = Math.log(total);
        for (int i = 1; i < times.length; i++) {
            double decay = decay(i, wander);
            double scale = (1 - decay) / (1 + decay) / total;
            double[] before = states[i - 1];
            double[] state = new double[before.length];
            double carried = 0;
            for (int k = 0; k < state.length; k++) {
                carried = join(carried * decay, before[k], summed);
                state[k] = carried;
            }
            carried = 0;
            total = 0;
            for (int k = state.length - 1; k >= 0; k--) {
                state[k] = join(state[k], carried, summed) * scale * fit[i][k] + 1e-100;
                total += state[k];
                carried = join(carried, before[k], summed) * decay;
            }
            states[i] = state;
            evidence += Math.log(total);
        }
        return evidence;
    }

    /** The best shift at each peak, under the likeliest of the given wanders. */
    public double[] bestPath(double... wanders) {
        List<Double> evidence = Arrays.stream(wanders)
                .mapToObj(wander -> wanders.length > 1 ? evidence(wander) : 0)
                .toList();
        double wander = wanders[evidence.indexOf(Collections.max(evidence))];
        double[][] states = new double[times.length][];
        forward(wander, states, false);
        double[] path = new double[times.length];
        int at = centre;
        for (int i = times.length - 1; i >= 0; i--) {
            at = bestOrigin(
                    states[i], at, i == times.length - 1 ? Math.exp(-2.0 / (centre + 1)) : decay(i + 1, wander));
            path[i] = (at - centre) * step;
        }
        return path;
    }

    private static int bestOrigin(double[] state, int target, double decay) {
        int best = target;
        double highest = state[target];
        double factor = decay;

        for (int distance = 1; distance < state.length && factor > 1e-100; distance++) {
            for (int k = target - distance; k <= target + distance; k += 2 * distance) {
                if (k >= 0 && k < state.length && state[k] * factor > highest) {
                    highest = state[k] * factor;
                    best = k;
                }
            }
            factor *= decay;
        }
        return best;
    }

    private static double join(double a, double b, boolean summed) {
        return summed ? a + b : a > b ? a : b;
    }
}
