package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.MainAxes;

/** A column of a design, or the interaction of several. */
record Term(List<Variable> variables) {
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

    /** The samples that have the same values of it. */
    Units cells() {
        return new Units(
                name(),
                IntStream.range(0, variables.get(0).cells().size())
                        .mapToObj(this::cell)
                        .toList());
    }

    /** The products of its variables' columns. */
    List<double[]> columns() {
        List<double[]> columns = variables.get(0).columns();
        for (Variable variable : variables.subList(1, variables.size())) {
            List<double[]> products = new ArrayList<>();
            List<double[]> own = variable.columns();
            for (double[] first : columns) {
                for (double[] second : own) {
                    double[] product = new double[first.length];
                    Arrays.setAll(product, sample -> first[sample] * second[sample]);
                    if (MainAxes.dot(product, product) > 0) {
                        products.add(product);
                    }
                }
            }
            columns = products;
        }
        return columns;
    }

    /** The axes of what it adds to the mean and to the given axes. */
    List<double[]> basisAfter(List<double[]> earlier) {
        return Axes.after(Units.together(variables.get(0).cells().size()), earlier, columns());
    }

    /** Of all that these terms explain. */
    static List<double[]> basis(List<Term> terms) {
        List<double[]> basis = new ArrayList<>();
        terms.forEach(term -> basis.addAll(term.basisAfter(basis)));
        return basis;
    }
}
