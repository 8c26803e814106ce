package org.gcaligner.core.internal;

/** The factor of a small positive definite matrix. */
public final class Cholesky {
    private final double[][] lower;
    private final int size;

    public Cholesky(double[][] matrix) {
        size = matrix.length;
        lower = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j] - dot(lower[i], lower[j], 0, j);
                // The floor absorbs rounding in a matrix that is only just definite.
                lower[i][j] = i == j ? Math.sqrt(Math.max(rest, 1e-13 * matrix[i][i])) : rest / lower[j][j];
            }
        }
    }

    public static double dot(double[] a, double[] b, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The matrix a x + b y. */
    public static double[][] mix(double a, double[][] x, double b, double[][] y) {
        double[][] sum = new double[x.length][x.length];
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < x.length; j++) {
                sum[i][j] = a * x[i][j] + b * y[i][j];
            }
        }
        return sum;
    }

    public double logDeterminant() {
        double product = 1;
        double sum = 0;
        for (int i = 0; i < size; i++) {
            product *= lower[i][i]; // Logarithms are slow, so one serves several factors.
            if (i % 8 == 7) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return 2 * (sum + Math.log(product));
    }

    public double[] solve(double[] vector) {
        double[] result = new double[size];
        for (int i = 0; i < size; i++) {
            result[i] = (vector[i] - dot(lower[i], result, 0, i)) / lower[i][i];
        }
        for (int i = size - 1; i >= 0; i--) {
            result[i] /= lower[i][i];
            for (int j = 0; j < i; j++) {
                result[j] -= lower[i][j] * result[i];
            }
        }
        return result;
    }

    /** A column of the factor's inverse. */
    private double[] inverseColumn(int j) {
        double[] column = new double[size];
        for (int i = j; i < size; i++) {
            column[i] = ((i == j ? 1 : 0) - dot(lower[i], column, j, i)) / lower[i][i];
        }
        return column;
    }

    public double[] inverseDiagonal() {
        double[] diagonal = new double[size];
        for (int j = 0; j < size; j++) {
            double[] column = inverseColumn(j);
            diagonal[j] = dot(column, column, j, size);
        }
        return diagonal;
    }

    public double[][] inverse() {
        double[][] columns = new double[size][];
        for (int j = 0; j < size; j++) {
            columns[j] = inverseColumn(j);
        }
        double[][] inverse = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                inverse[i][j] = dot(columns[i], columns[j], i, size);
                inverse[j][i] = inverse[i][j];
            }
        }
        return inverse;
    }
}
