package org.gcaligner.knime.nodes.common;

import java.util.List;
import java.util.stream.Stream;
import org.gcaligner.io.ReadOptions;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** Like {@link ColumnChoices}, for the column of sample names. */
public final class SampleChoices implements StringChoicesProvider {
    static final String ROW_IDS = "<row IDs>";

    @Override
    public List<String> choices(NodeParametersInput input) {
        return Stream.concat(new ColumnChoices().choices(input).stream(), Stream.of(ROW_IDS, ReadOptions.NO_COLUMN))
                .distinct()
                .toList();
    }
}
