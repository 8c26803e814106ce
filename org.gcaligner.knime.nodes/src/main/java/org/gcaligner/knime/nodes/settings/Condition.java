package org.gcaligner.knime.nodes.settings;

import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gcaligner.knime.nodes.common.InputTables;

/** When a dialog shows a field. */
public sealed interface Condition {
    /** A choice has one of these constants. */
    record Is(Field<?> choice, Set<String> names) implements Condition {}

    /** The node's inputs pass a test. */
    record Given(Predicate<InputTables> test) implements Condition {}

    /** Both hold. */
    record Both(Condition first, Condition second) implements Condition {}

    /** At least one holds. */
    record Either(Condition first, Condition second) implements Condition {}

    static Condition connected(int port) {
        return new Given(inputs -> inputs.connected(port));
    }

    static Condition unconnected(int port) {
        return new Given(inputs -> !inputs.connected(port));
    }

    /** Evaluates it in any dialog's own logic. */
    default <R> R fold(Function<Is, R> is, Function<Given, R> given, BinaryOperator<R> and, BinaryOperator<R> or) {
        if (this instanceof Both both) {
            return and.apply(both.first.fold(is, given, and, or), both.second.fold(is, given, and, or));
        }
        if (this instanceof Either either) {
            return or.apply(either.first.fold(is, given, and, or), either.second.fold(is, given, and, or));
        }
        return this instanceof Is choice ? is.apply(choice) : given.apply((Given) this);
    }
}
