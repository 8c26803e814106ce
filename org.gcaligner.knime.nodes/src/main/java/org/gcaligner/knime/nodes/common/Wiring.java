package org.gcaligner.knime.nodes.common;

import java.util.List;
import org.gcaligner.core.BadSettingException;

/** Knows our own tables at an input that is not meant for them, where KNIME's automatic wiring puts them. */
public final class Wiring {
    private Wiring() {}

    /** Takes the names of the node's table inputs. */
    public static void check(List<String> ports, InputTables inputs) {
        for (int port = 0; port < ports.size(); port++) {
            String problem = problem(ports.get(port), inputs.columnsIfAny(port), inputs, port);
            if (!problem.isEmpty()) {
                throw new BadSettingException("The input '" + ports.get(port) + "' is connected to " + problem);
            }
        }
    }

    private static String problem(String name, List<String> columns, InputTables inputs, int port) {
        boolean features = columns.containsAll(List.of("feature", "frequency", "area_spread"));
        boolean removed = columns.containsAll(List.of("feature", "reason")) && !columns.contains("sample");
        boolean matrix = !columns.isEmpty()
                && !columns.contains("feature")
                && !inputs.marks(port).features().isEmpty();
        if (name.equals(AlignedInput.PEAKS.name()) && (matrix || features || removed)) {
            return (matrix ? "a matrix" : "a table of features")
                    + ". Connect an output named 'Aligned peaks' instead, such as the GC Peak Aligner's second output.";
        }
        boolean aboutSamples = name.equals(AlignedInput.METADATA.name()) || name.equals("Known amounts");
        if ((aboutSamples && features)
                || (removed && (aboutSamples || name.equals("Library") || name.equals("Corrections")))) {
            return "the table of " + (removed ? "removed features" : "features")
                    + " of the node before. Remove that connection. The input is optional.";
        }
        return "";
    }
}
