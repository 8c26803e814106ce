package org.gcaligner.knime.nodes.common;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** Offers the first input's columns, or to let the node find the right one by its name. */
public final class ColumnChoices implements StringChoicesProvider {
    public static final String DETECT = "<detect>";

    /** Empty for {@link #DETECT}, as the readers take it. */
    public static String chosen(@Nullable String choice) {
        return choice == null || choice.equals(DETECT) ? "" : choice;
    }

    @Override
    public List<String> choices(NodeParametersInput input) {
        return at(input, 0);
    }

    public static List<String> at(NodeParametersInput input, int port) {
        return Stream.concat(
                        Stream.of(DETECT),
                        input.getInTableSpec(port).stream().flatMap(spec -> Arrays.stream(spec.getColumnNames())))
                .toList();
    }
}
