package org.gcaligner.cli;

import org.gcaligner.core.peaks.PeakTable;
import picocli.CommandLine.Option;

/** Where the peaks have their compounds' names. */
final class NameColumn {
    @Option(
            names = "--name-column",
            paramLabel = "NAME",
            order = 83,
            description = "The column of compound names, if its header is unusual.")
    private String column = "";

    PeakTable in(PeakTable peaks) {
        return peaks.withNameColumn(column);
    }
}
