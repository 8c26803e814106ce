package org.gcaligner.cli;

import picocli.CommandLine.Option;

/** Where the peaks have their compounds' names. */
final class NameColumn {
    @Option(
            names = "--name-column",
            paramLabel = "NAME",
            order = 83,
            description = "The column of compound names, if its header is unusual.")
    private String column = "";

    String header() {
        return column;
    }
}
