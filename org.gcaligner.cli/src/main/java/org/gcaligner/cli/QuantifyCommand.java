package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gcaligner.core.quantify.CalibrationLine;
import org.gcaligner.core.quantify.Quantifier;
import org.gcaligner.io.internal.steps.QuantifyStep;
import org.gcaligner.io.layout.AmountLayouts;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.io.report.Reports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Adds amounts to aligned peaks, by an internal standard, response factors or calibration runs.")
final class QuantifyCommand extends Job {
    @Mixin
    private final AlignedInput input = new AlignedInput();

    @Option(
            names = "--standard",
            paramLabel = "FEATURE",
            order = 1,
            description = "The internal standard: its feature's name or position.")
    private String standard = "";

    @Option(
            names = "--standard-amount",
            paramLabel = "NUMBER|COLUMN",
            order = 2,
            description = "How much of it each sample got. The amounts have its unit. Default: 1.")
    private String standardAmount = "";

    @Option(
            names = "--per",
            paramLabel = "COLUMN",
            order = 3,
            description = "Divide by this column of the metadata, such as a mass or a duration. Repeat for several.")
    private List<String> per = new ArrayList<>();

    @Option(names = "--metadata", paramLabel = "FILE", order = 4, description = "A table with a row per sample.")
    private @Nullable Path metadata;

    @Option(
            names = "--compounds",
            paramLabel = "FILE",
            order = 5,
            description =
                    "A table with a row per compound or class, and any of the columns class, factor, like, standard and standard_amount.")
    private @Nullable Path compounds;

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            order = 6,
            description =
                    "The known amounts of the calibration runs: sample, compound and amount. An empty amount leaves that level out.")
    private @Nullable Path calibration;

    @Option(
            names = "--weight",
            paramLabel = "none|inverse|inverse-square",
            order = 7,
            description = "Weights the lines by 1/amount or its square. Default: none.")
    private CalibrationLine.Weight weight = CalibrationLine.Weight.NONE;

    @Option(names = "--through-origin", order = 7, description = "Fit the lines without an intercept.")
    private boolean throughOrigin;

    @Option(
            names = "--like",
            paramLabel = "FEATURE",
            order = 8,
            description = "Its line or factor serves the compounds that have neither their own nor their class's.")
    private String like = "";

    @Option(
            names = "--lines",
            paramLabel = "FILE",
            order = 9,
            description = "Also write each calibration's line, R2, range and detection limit.")
    private @Nullable Path lines;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 10,
            description = "Also write a page with the calibrations.")
    private @Nullable Path report;

    @Override
    void work() {
        warnOfIdle(calibration != null, "without --calibration, so its table is empty", "--lines");
        Quantifier.Result amounts = QuantifyStep.run(
                new Quantifier(standard, standardAmount, per, like, weight, throughOrigin),
                input.read(this),
                input.tables(metadata, compounds, this),
                input.grid(calibration, this),
                messages());
        result(PeakLayouts.longAligned(amounts.alignment()));
        extra(lines, () -> AmountLayouts.calibrations(amounts.lines()));
        page(report, () -> Reports.calibration(amounts));
    }
}
