package org.gcaligner.io.internal.steps;

import java.util.Collection;
import java.util.List;
import org.gcaligner.core.Text;

/** What a step tells the user. A step adds to the lists, and to the last its paragraph for a methods section. */
public record Messages(List<String> summaries, List<String> warnings, List<String> methods) {
    /** Says which columns of a side table were not used, if any. */
    void noteUnused(String source, Collection<String> columns) {
        if (!columns.isEmpty()) {
            summaries.add(source + ": this step does not use the " + (columns.size() == 1 ? "column " : "columns ")
                    + Text.some(columns) + ".");
        }
    }
}
