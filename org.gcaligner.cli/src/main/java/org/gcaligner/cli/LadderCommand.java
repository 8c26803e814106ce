package org.gcaligner.cli;

import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.retention.LadderSearch;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.layout.NamingLayouts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Finds the alkanes in a standard run, as a ladder for kovats.")
final class LadderCommand extends Job {
    @Mixin
    private final PeakInput input = new PeakInput();

    @Mixin
    private final NameColumn names = new NameColumn();

    @Option(
            names = {"--first", "--carbons"},
            paramLabel = "N",
            order = 1,
            description = "The carbon number of the first member, or of the one --at. Default: from the peaks' names.")
    private int carbons;

    @Option(
            names = "--at",
            paramLabel = "MIN",
            order = 2,
            description = "The time of the member whose number is given.")
    private double time = Double.NaN;

    @Option(names = "--step", paramLabel = "N", order = 3, description = "The carbons between two members. Default: 1.")
    private int step = 1;

    @Override
    void work() {
        LadderSearch search = new LadderSearch(carbons, time, step);
        input.takeNames(names);
        methods.add(Methods.ladder());
        PeakTable peaks = input.read(this);
        warnings.addAll(peaks.warnings());
        result(NamingLayouts.ladder(search.find(peaks, warnings)));
    }
}
