package org.gcaligner.core.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The eigenvectors of a symmetric matrix that have the largest eigenvalues, found by multiplying with it again and again. */
public final class MainAxes {
    /** Further vectors make the first converge faster, and keep large negative eigenvalues from pushing them out. */
    private static final int SPARE = 6;

    private static final int MOST_STEPS = 300;

    /** At unit length, each turned so that its largest entry is positive. */
    public final double[][] vectors;

    public final double[] values;

    /** Takes the matrix as its product with a vector. */
    public MainAxes(int size, int count, UnaryOperator<double[]> matrix, double precision) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] basis = Stream.generate(() -> random.doubles(size, -1, 1).toArray())
                .limit(count + SPARE)
                .toArray(double[][]::new);
        double[] eigenvalues = new double[basis.length];
        for (int step = 0; step < MOST_STEPS; step++) {
            orthonormalise(basis);
            double[][] images = Arrays.stream(basis).parallel().map(matrix).toArray(double[][]::new);
            rotate(basis, images, eigenvalues);
            double[][] own = basis;
            double scale = Arrays.stream(eigenvalues).map(Math::abs).max().orElseThrow();
            if (step == MOST_STEPS - 1
                    || Arrays.stream(largestFirst(eigenvalues), 0, count)
                            .allMatch(k -> IntStream.range(0, size)
                                    .allMatch(i -> Math.abs(images[k][i] - eigenvalues[k] * own[k][i])
                                            <= precision * scale))) {
                break;
            }
            basis = images;
        }
        double[][] found = basis;
        int[] order = Arrays.copyOf(largestFirst(eigenvalues), count);
        vectors = Arrays.stream(order).mapToObj(k -> upright(found[k])).toArray(double[][]::new);
        values = Stats.pick(eigenvalues, order);
    }

    private static int[] largestFirst(double[] values) {
        return Stats.order(Arrays.stream(values).map(value -> -value).toArray());
    }

    public static double[] upright(double[] vector) {
        double sign = vector.length > 0
                        && vector[
                                        largestFirst(Arrays.stream(vector)
                                                .map(Math::abs)
                                                .toArray())[0]]
                                < 0
                ? -1
                : 1;
        return Arrays.stream(vector).map(value -> sign * value).toArray();
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** A vector that adds no direction becomes zero. */
    private static void orthonormalise(double[][] basis) {
        for (int k = 0; k < basis.length; k++) {
            double[] own = basis[k];
            double before = dot(own, own);
            for (int j = 0; j < 2 * k; j++) {
                double[] earlier = basis[j % k];
                double overlap = dot(own, earlier);
                Arrays.setAll(own, i -> own[i] - overlap * earlier[i]);
            }
            double length = dot(own, own) > 1e-20 * before ? Math.sqrt(dot(own, own)) : Double.POSITIVE_INFINITY;
            Arrays.setAll(own, i -> own[i] / length);
        }
    }

    /** Jacobi's rotations, within the space of the basis. */
    private static void rotate(double[][] basis, double[][] images, double[] eigenvalues) {
        for (int sweep = 0; sweep < 3; sweep++) {
            for (int a = 0; a < basis.length; a++) {
                for (int b = 0; b < a; b++) {
                    double angle = Math.atan(2
                                    * dot(basis[a], images[b])
                                    / (dot(basis[a], images[a]) - dot(basis[b], images[b])))
                            / 2;
                    turn(basis[a], basis[b], Stats.orElse(angle, 0));
                    turn(images[a], images[b], Stats.orElse(angle, 0));
                }
            }
        }
        Arrays.setAll(eigenvalues, k -> dot(basis[k], images[k]));
    }

    public static void turn(double[] a, double[] b, double angle) {
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        for (int i = 0; i < a.length; i++) {
            double first = a[i];
            a[i] = cosine * first + sine * b[i];
            b[i] = cosine * b[i] - sine * first;
        }
    }
}
