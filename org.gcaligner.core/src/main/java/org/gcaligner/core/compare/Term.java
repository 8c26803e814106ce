package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.MainAxes;

/** A column of a design, or the interaction of several. */
record Term(List<Variable> variables) {
    /** A column of which no more than this share is left lies in the span of those before it. R's tolerance is the same. */
    private static final double DEPENDENT = 1e-7;

    String name() {
        return variables.stream().map(Variable::name).collect(Collectors.joining(":"));
    }

    boolean isFactor() {
        return variables.size() == 1 && variables.get(0).factor();
    }

    boolean isPartOf(Term other) {
        return !equals(other) && other.variables.containsAll(variables);
    }

    /** Its degrees of freedom in a complete design. */
    int fullFreedom() {
        return variables.stream()
                .mapToInt(own -> own.factor() ? own.levels() - 1 : 1)
                .reduce(1, (a, b) -> a * b);
    }

    String cell(int sample) {
        return variables.stream().map(own -> own.cells().get(sample)).collect(Collectors.joining("\n"));
    }

    /** An orthonormal basis of what it adds to the mean and to the given basis, by Gram and Schmidt's method. */
    List<double[]> basisAfter(List<double[]> earlier) {
        int samples = variables.get(0).cells().size();
        List<double[]> columns = List.of(DoubleStream.generate(() -> 1 / Math.sqrt(samples))
                .limit(samples)
                .toArray());
        List<double[]> basis = new ArrayList<>(columns);
        basis.addAll(earlier);
        for (Variable variable : variables) {
            List<double[]> own = variable.columns();
            columns = columns.stream()
                    .flatMap(first -> own.stream()
                            .map(second -> IntStream.range(0, samples)
                                    .mapToDouble(i -> first[i] * second[i])
                                    .toArray()))
                    .filter(column -> MainAxes.dot(column, column) > 0)
                    .toList();
        }
        for (double[] column : columns) {
            double length = Math.sqrt(MainAxes.dot(column, column));
            // A second pass takes out what rounding left of the first.
            for (int pass = 0; pass < 2; pass++) {
                for (double[] axis : basis) {
                    double overlap = MainAxes.dot(axis, column);
                    for (int i = 0; i < samples; i++) {
                        column[i] -= overlap * axis[i];
                    }
                }
            }
            double left = Math.sqrt(MainAxes.dot(column, column));
            if (left > DEPENDENT * length) {
                basis.add(Arrays.stream(column).map(value -> value / left).toArray());
            }
        }
        return basis.subList(1 + earlier.size(), basis.size());
    }

    /** Of all that these terms explain. */
    static List<double[]> basis(List<Term> terms) {
        List<double[]> basis = new ArrayList<>();
        terms.forEach(term -> basis.addAll(term.basisAfter(basis)));
        return basis;
    }
}
