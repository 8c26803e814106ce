package org.gcaligner.core.internal;

import java.util.Arrays;

/** Summary statistics that pass over missing values (NaN), and give NaN when nothing is left. */
public final class Stats {
    /** Turns a median absolute deviation into a standard deviation. */
    private static final double MAD_TO_SD = 1.4826;

    private Stats() {}

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    public static double quantile(double[] values, double share) {
        double[] known = new double[values.length];
        int count = 0;
        for (double value : values) {
            known[count] = value;
            count += Double.isNaN(value) ? 0 : 1;
        }
        if (count == 0) {
            return Double.NaN;
        }
        double rank = share * (count - 1);
        int below = (int) rank;
        select(known, count, below);
        double above = Double.POSITIVE_INFINITY;
        for (int i = below + 1; i < count && below != rank; i++) {
            above = known[i] < above ? known[i] : above;
        }
        return below == rank ? known[below] : known[below] + (rank - below) * (above - known[below]);
    }

    /** Puts the value of this rank in its place, with none smaller after it. That is much quicker than sorting. */
    public static void select(double[] values, int count, int rank) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            double pivot = values[rank];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    double value = values[left];
                    values[left++] = values[right];
                    values[right--] = value;
                }
            }
            low = right < rank ? left : low;
            high = rank < left ? right : high;
        }
    }

    /** The standard deviation that the median absolute deviation implies. */
    public static double robustSpread(double[] values) {
        double centre = median(values);
        double[] deviations = new double[values.length];
        Arrays.setAll(deviations, i -> Math.abs(values[i] - centre));
        return MAD_TO_SD * median(deviations);
    }

    public static double mean(double[] values) {
        double sum = 0;
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        return sum / count;
    }

    /** The standard deviation; NaN for fewer than two values. */
    public static double spread(double[] values) {
        double centre = mean(values);
        double squares = 0;
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                squares += (value - centre) * (value - centre);
                count++;
            }
        }
        return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
    }

    /** Each value less the one before. */
    public static double[] differences(double[] values) {
        double[] differences = new double[Math.max(0, values.length - 1)];
        Arrays.setAll(differences, i -> values[i + 1] - values[i]);
        return differences;
    }

    /** The values at the given places. */
    public static double[] pick(double[] values, int[] places) {
        double[] picked = new double[places.length];
        Arrays.setAll(picked, i -> values[places[i]]);
        return picked;
    }

    public static double orElse(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }

    /** The first index whose value is not below the key. */
    public static int lowerBound(double[] sorted, double key) {
        return lowerBound(sorted, 0, sorted.length, key);
    }

    public static int lowerBound(double[] sorted, int from, int to, double key) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Where to cut sorted values into the two tightest groups, each of at least the given size. */
    public static int bestCut(double[] sorted, int least) {
        double[] weights = new double[sorted.length];
        Arrays.fill(weights, 1);
        return bestCut(sorted, weights, least);
    }

    /** Otsu's threshold with weights: the cut with the largest w1 w2 (mean1 - mean2)^2. It is 0 if no cut leaves both groups the least weight. */
    public static int bestCut(double[] sorted, double[] weights, double least) {
        double all = 0;
        double total = 0;
        for (int i = 0; i < sorted.length; i++) {
            all += weights[i];
            total += weights[i] * (sorted[i] - sorted[0]);
        }
        int best = 0;
        double bestSeparation = -1;
        double weight = 0;
        double early = 0;
        for (int cut = 1; cut < sorted.length; cut++) {
            weight += weights[cut - 1];
            early += weights[cut - 1] * (sorted[cut - 1] - sorted[0]);
            double distance = (total - early) / (all - weight) - early / weight;
            double separation = distance * distance * weight * (all - weight);
            if (weight >= least && all - weight >= least && separation > bestSeparation) {
                best = cut;
                bestSeparation = separation;
            }
        }
        return best;
    }

    /** The indices that sort the keys; ties keep their order. */
    public static int[] order(double[] keys) {
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        int[] order = new int[keys.length];
        int[] placed = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            int first = lowerBound(sorted, keys[i]);
            order[first + placed[first]++] = i;
        }
        return order;
    }
}
