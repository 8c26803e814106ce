package org.gcaligner.knime.nodes.common;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.knime.nodes.settings.Field;

/** What the dialogs offer to pick from. */
public final class Offers {
    public static final String DETECT = "<detect>";
    public static final String NONE = "<none>";
    static final String ROW_IDS = "<row IDs>";

    private Offers() {}

    /** Empty for {@link #DETECT} and {@link #NONE}, as the methods take it. */
    public static String chosen(Field<String> pick) {
        return pick.get().equals(DETECT) || pick.get().equals(NONE) ? "" : pick.get();
    }

    public static List<String> with(String first, List<String> others) {
        return Stream.concat(Stream.of(first), others.stream()).toList();
    }

    /** The first input's columns, or to let the node find the right one by its name. */
    public static List<String> columns(InputTables inputs) {
        return with(DETECT, inputs.columnsIfAny(0));
    }

    static List<String> sampleColumns(InputTables inputs) {
        return Stream.concat(columns(inputs).stream(), Stream.of(ROW_IDS, ReadOptions.NO_COLUMN))
                .toList();
    }

    /** What can fill a matrix. */
    public static List<String> values(InputTables inputs) {
        List<String> columns = inputs.columnsIfAny(0);
        PeakFiles.Headed own = PeakFiles.headed(columns, ReadOptions.DEFAULT);
        return Stream.concat(
                        Stream.of("area", "rt"),
                        inputs.numericNames(0).stream()
                                .filter(name -> !List.of(own.sample(), own.time(), own.area())
                                                .contains(columns.indexOf(name))
                                        && OwnColumn.headed(name, columns)
                                                .filter(column -> column.step == Step.ALIGN)
                                                .isEmpty()))
                .toList();
    }

    /** The columns of the metadata at the second input, then those of the peaks at the first that may describe samples. */
    public static List<String> metadataColumns(InputTables inputs) {
        return IntStream.of(1, 0)
                .boxed()
                .flatMap(port -> inputs.columnsIfAny(port).stream()
                        .filter(name -> !name.equals(sampleColumn(inputs, port))
                                && (port == 1
                                        || OwnColumn.headed(name, inputs.columns(port))
                                                .filter(column -> column.of != OwnColumn.Of.SAMPLE)
                                                .isEmpty())))
                .toList();
    }

    /** The values that one of those has. */
    public static List<String> metadataValues(InputTables inputs, String column) {
        return inputs.values(inputs.columnsIfAny(1).contains(column) ? 1 : 0, column);
    }

    public static List<String> samples(InputTables inputs) {
        return inputs.values(0, sampleColumn(inputs, 0));
    }

    public static List<String> features(InputTables inputs) {
        return inputs.values(0, OwnColumn.FEATURE.header());
    }

    /** Empty where the input has none. */
    public static String sampleColumn(InputTables inputs, int port) {
        int column =
                PeakFiles.headed(inputs.columnsIfAny(port), ReadOptions.DEFAULT).sample();
        return column < 0 ? "" : inputs.columns(port).get(column);
    }
}
