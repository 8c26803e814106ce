package org.gcaligner.knime.nodes.webui;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.settings.Condition;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Storage;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;

/** What the classes of a declarative dialog do. KNIME makes its helpers from classes, so each field gets empty subclasses of these. */
public final class DialogParts {
    record Initial(Map<String, Supplier<Object>> values) {}

    record Offered(Field<?> field, Optional<Class<?>> dependsOn) {}

    record Showing(Condition condition, Function<Field<?>, DialogField> fields) {}

    private DialogParts() {}

    /** Gives a new group its defaults. */
    public static void initialise(Object group) {
        DialogClasses.subject(group.getClass(), Initial.class).values.forEach((key, value) -> {
            try {
                group.getClass().getField(key).set(group, value.get());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private static InputTables tables(NodeParametersInput input) {
        return InputTables.ofDialog(input.getInPortSpecs(), input.getInPortObjects());
    }

    /** Stores a field as the node's model does. */
    public abstract static class Store implements NodeParametersPersistor<Object> {
        private final DialogField shown = DialogClasses.subject(getClass(), DialogField.class);

        @Override
        public final Object load(NodeSettingsRO settings) throws InvalidSettingsException {
            return shown.shown(Storage.read(shown.field, settings));
        }

        @Override
        public final void save(Object value, NodeSettingsWO settings) {
            Storage.save(shown.field, shown.stored(value), settings);
        }

        @Override
        public final String[][] getConfigPaths() {
            return new String[][] {{shown.field.key()}};
        }
    }

    /** What there is to pick from. */
    public abstract static class Offer implements StringChoicesProvider {
        private final Offered offered = DialogClasses.subject(getClass(), Offered.class);
        private Supplier<String> other = () -> "";

        // The reference was made for a field of text.
        @SuppressWarnings("unchecked")
        @Override
        public final void init(StateProvider.StateProviderInitializer initializer) {
            initializer.computeBeforeOpenDialog();
            offered.dependsOn.ifPresent(reference -> other =
                    initializer.computeFromValueSupplier((Class<? extends ParameterReference<String>>) reference));
        }

        @Override
        public final List<String> choices(NodeParametersInput input) {
            return offered.field.offer(tables(input), Objects.requireNonNullElse(other.get(), ""));
        }
    }

    /** The columns of a list of included and excluded ones. */
    public static final class NumericColumns implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return tables(input).possibleFeatures(0);
        }
    }

    /** When a field is shown. */
    public abstract static class Shown implements EffectPredicateProvider {
        private final Showing showing = DialogClasses.subject(getClass(), Showing.class);

        @Override
        public final EffectPredicate init(PredicateInitializer initializer) {
            return showing.condition.fold(
                    is -> isOneOf(initializer, showing.fields.apply(is.choice()), is.names()),
                    given -> initializer.getConstant(input -> given.test().test(tables(input))),
                    EffectPredicate::and,
                    EffectPredicate::or);
        }

        // The reference and the constants were made for one enum.
        @SuppressWarnings("unchecked")
        private static <E extends Enum<E>> EffectPredicate isOneOf(
                PredicateInitializer initializer, DialogField choice, Set<String> names) {
            return initializer
                    .getEnum((Class<? extends ParameterReference<E>>) choice.reference.orElseThrow())
                    .isOneOf((E[]) choice.constants(names));
        }
    }

    /** The value of an optional field that is switched on. */
    public abstract static class Suggestion implements OptionalWidget.DefaultValueProvider<Object> {
        @Override
        public final Object computeState(NodeParametersInput input) {
            return DialogClasses.subject(getClass(), Object.class);
        }
    }

    /** The upper bound of a share. */
    public static final class AtMostOne extends NumberInputWidgetValidation.MaxValidation {
        @Override
        protected double getMax() {
            return 1;
        }
    }
}
