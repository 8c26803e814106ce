package org.gcaligner.core.deconvolution.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Cholesky;
import org.gcaligner.core.internal.Stats;

/**
 * The compounds under one cluster of a single detector's traces. Their places and their shape are the same in all runs; each run has its own heights, and a slight shift, widening and tail.
 *
 * <p>It is fitted by Gauss-Newton steps on all runs at once. Each run's own unknowns are eliminated by a Schur complement, so the time is linear in the runs.
 */
public final class ClusterShape {
    private static final int STEPS = 15;
    /** Standard deviations of a run's shift (in spreads), the logarithm of its widening, and its tail: for compounds that keep their shape, and for one that is overloaded. */
    private static final List<Double> STEADY = List.of(0.5, 0.03, 0.05);

    private static final List<Double> OVERLOADED = List.of(1.0, 1.0, 2.0);
    /** A further compound must leave this share of the misfit at most, and less than an overloaded shape would. */
    private static final double BETTER = 0.5;

    private static final double BETTER_THAN_OVERLOAD = 0.8;
    /** In widths. Closer compounds cannot be told from one. */
    private static final double LEAST_APART = 0.5;
    /** Each compound must have this share of the cluster in some run. */
    private static final double LEAST_SHARE = 0.1;
    /** A run that the shapes miss by more than this share of its height holds something else. */
    private static final double MOST_MISFIT = 0.04;

    /** One run's signal above the baseline, with a top of 1, at times from where the cluster is expected. The noise is on the same scale. */
    // It is never compared.
    @SuppressWarnings("ArrayRecordComponent")
    public record Piece(double[] times, double[] signal, double noise) {}

    private final List<Piece> pieces;
    private final int count;
    private final List<Double> leeway;
    /** The apexes, the logarithm of the spread, and the tail. */
    private final double[] shared;
    /** Per run: the shift, the logarithm of the widening, the further tail, and the heights. */
    private final double[][] own;

    private final double[] misfits;

    private ClusterShape(List<Piece> pieces, double[] apexes, double spread, List<Double> leeway) {
        this.pieces = pieces;
        this.leeway = leeway;
        count = apexes.length;
        shared = Arrays.copyOf(apexes, count + 2);
        shared[count] = Math.log(spread);
        own = new double[pieces.size()][count + 3];
        misfits = new double[pieces.size()];
        for (int run = 0; run < own.length; run++) {
            Piece piece = pieces.get(run);
            for (int k = 0; k < count; k++) {
                own[run][3 + k] = Math.max(
                        0.05, piece.signal[Math.min(piece.times.length - 1, Stats.lowerBound(piece.times, apexes[k]))]);
            }
        }
        for (int step = 0; step < STEPS; step++) {
            step();
        }
    }

    /** Takes the apexes of the compounds that some run shows side by side. Empty if the cluster is one compound, or fits no such shapes. */
    public static Optional<ClusterShape> learn(List<Piece> pieces, double[] apexes, double width) {
        double spread = width / Shape.WIDTH;
        ClusterShape best = new ClusterShape(pieces, apexes, spread, STEADY);
        double noise = Stats.median(pieces.stream().mapToDouble(Piece::noise).toArray());
        // A misfit that the noise explains needs no further compound.
        if (pieces.size() > 2 && best.misfit() > 1.5 * noise) {
            Optional<ClusterShape> more = best.withOneMore(spread);
            if (more.isPresent()
                    && more.get().misfit()
                            < BETTER_THAN_OVERLOAD * new ClusterShape(pieces, apexes, spread, OVERLOADED).misfit()) {
                best = more.get();
            }
        }
        return Optional.of(best).filter(found -> found.count > 1 && found.isDistinct() && found.misfit() < MOST_MISFIT);
    }

    /** The best fit with one of the compounds split in two, if that is clearly better. */
    private Optional<ClusterShape> withOneMore(double spread) {
        ClusterShape best = null;
        double limit = BETTER * misfit();
        for (int k = 0; k < count; k++) {
            double[] apexes = Arrays.copyOf(shared, count + 1);
            apexes[k] = shared[k] - spread;
            apexes[count] = shared[k] + spread;
            Arrays.sort(apexes);
            ClusterShape more = new ClusterShape(pieces, apexes, spread, STEADY);
            if (more.isDistinct() && more.hasApexesWithin() && more.misfit() < limit) {
                best = more;
                limit = more.misfit();
            }
        }
        return Optional.ofNullable(best);
    }

    /** The root mean square, in the run that three quarters of the runs fit better than. */
    private double misfit() {
        return Stats.quantile(misfits, 0.75);
    }

    private boolean isDistinct() {
        double width = new Shape(0, Math.exp(shared[count]), shared[count + 1]).width();
        return IntStream.range(1, count).allMatch(k -> shared[k] - shared[k - 1] > LEAST_APART * width)
                && IntStream.range(0, count)
                        .allMatch(k -> IntStream.range(0, own.length).anyMatch(run -> share(run, k) > LEAST_SHARE));
    }

    /** A compound whose apex lies beyond the signal, in the run where it is strongest, is only the flank of a neighbouring peak. */
    private boolean hasApexesWithin() {
        for (int k = 0; k < count; k++) {
            int strongest = 0;
            for (int run = 1; run < own.length; run++) {
                strongest = share(run, k) > share(strongest, k) ? run : strongest;
            }
            double[] times = pieces.get(strongest).times;
            double apex = shared[k] + own[strongest][0];
            double spread = Math.exp(shared[count]);
            if (apex < times[0] + spread || apex > times[times.length - 1] - spread) {
                return false;
            }
        }
        return true;
    }

    public int count() {
        return count;
    }

    public double apex(int compound) {
        return shared[compound];
    }

    public boolean fits(int run) {
        return misfits[run] < MOST_MISFIT + 2 * pieces.get(run).noise;
    }

    public Shape shape(int run, int compound) {
        return new Shape(
                shared[compound] + own[run][0], Math.exp(shared[count] + own[run][1]), shared[count + 1] + own[run][2]);
    }

    public double height(int run, int compound) {
        return own[run][3 + compound];
    }

    public double share(int run, int compound) {
        return height(run, compound) / Arrays.stream(own[run]).skip(3).sum();
    }

    private void step() {
        int local = count + 3;
        double[][] reduced = new double[shared.length][shared.length];
        double[] pull = new double[shared.length];
        double[][][] solved = new double[own.length][shared.length + 1][];
        for (int run = 0; run < own.length; run++) {
            double[][] normal = normalEquations(run);
            Cholesky factor = new Cholesky(Arrays.copyOf(normal, local));
            for (int a = 0; a <= shared.length; a++) {
                solved[run][a] = factor.solve(normal[local + a]);
            }
            for (int a = 0; a < shared.length; a++) {
                pull[a] += normal[local + shared.length][local + a]
                        - Cholesky.dot(normal[local + a], solved[run][shared.length], 0, local);
                for (int b = 0; b <= a; b++) {
                    reduced[a][b] +=
                            normal[local + a][local + b] - Cholesky.dot(normal[local + a], solved[run][b], 0, local);
                }
            }
        }
        double spread = Math.exp(shared[count]);
        IntStream.range(0, shared.length).forEach(a -> reduced[a][a] += a < count ? 1 / (spread * spread) : 1);
        double[] change = new Cholesky(reduced).solve(pull);
        // Short steps keep the linearisation good.
        Arrays.setAll(change, a -> bounded(change[a], a < count ? spread / 3 : 0.2));
        Arrays.setAll(shared, a -> shared[a] + change[a]);
        for (int run = 0; run < own.length; run++) {
            for (int i = 0; i < local; i++) {
                double move = solved[run][shared.length][i];
                for (int a = 0; a < shared.length; a++) {
                    move -= solved[run][a][i] * change[a];
                }
                own[run][i] = i < 3
                        ? own[run][i] + bounded(move, i == 0 ? spread / 2 : 0.3)
                        : Math.max(1e-9, own[run][i] + move);
            }
        }
    }

    private static double bounded(double value, double most) {
        return Math.max(-most, Math.min(most, value));
    }

    /** The lower triangle of the products of the slopes by a run's own unknowns, the slopes by the shared ones, and last the residuals. */
    private double[][] normalEquations(int run) {
        Piece piece = pieces.get(run);
        int local = count + 3;
        double[][] normal = new double[local + shared.length + 1][local + shared.length + 1];
        double[] row = new double[normal.length];
        double[] slopes = new double[3];
        // No shape fits better than to 1% of the height.
        double weight = 1 / (1e-4 + piece.noise * piece.noise);
        List<Shape> shapes =
                IntStream.range(0, count).mapToObj(k -> shape(run, k)).toList();
        for (int t = 0; t < piece.times.length; t++) {
            Arrays.fill(row, 0);
            row[row.length - 1] = piece.signal[t];
            for (int k = 0; k < count; k++) {
                double value = shapes.get(k).at(piece.times[t]);
                shapes.get(k).slopes(piece.times[t], value, slopes);
                for (int i = 0; i < 3; i++) {
                    row[i] += height(run, k) * slopes[i];
                }
                row[3 + k] = value;
                row[local + k] = height(run, k) * slopes[0];
                row[row.length - 1] -= height(run, k) * value;
            }
            System.arraycopy(row, 1, row, local + count, 2);
            for (int a = 0; a < row.length; a++) {
                for (int b = 0; b <= a; b++) {
                    normal[a][b] += weight * row[a] * row[b];
                }
            }
        }
        misfits[run] = Math.sqrt(normal[row.length - 1][row.length - 1] / weight / piece.times.length);
        for (int i = 0; i < local; i++) {
            double precision = i < 3 ? Math.pow(leeway.get(i) * (i == 0 ? Math.exp(shared[count]) : 1), -2) : 1;
            normal[i][i] += precision;
            normal[row.length - 1][i] -= i < 3 ? precision * own[run][i] : 0;
        }
        return normal;
    }
}
