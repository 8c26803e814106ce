package org.knime.node.parameters.updates;

import java.util.function.Supplier;

@SuppressWarnings("UnusedTypeParameter") // KNIME uses it in members that we do not call.
public interface StateProvider<S> {
    interface StateProviderInitializer {
        <T> Supplier<T> computeFromValueSupplier(Class<? extends ParameterReference<T>> reference);

        void computeBeforeOpenDialog();
    }
}
