package org.gcaligner.knime.nodes.warper;

import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.LocalFunction;
import org.gcaligner.core.warp.Warper;
import org.gcaligner.knime.nodes.common.TraceInput;
import org.gcaligner.knime.nodes.files.FileInput;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class WarperParameters extends Parameters {
    enum ReferenceChoice {
        FIRST,
        NAMED,
        BEST
    }

    final FileInput files = group("files", new FileInput("Raw runs", 0));

    final Field<ReferenceChoice> reference = choice(
                    "reference",
                    ReferenceChoice.FIRST,
                    "Reference",
                    "Finding the run most like the others warps every pair of runs, so it takes longer.",
                    "First run",
                    "Named run",
                    "Most like the others")
            .under("Warping");

    final Field<String> referenceName = text("referenceName", "Reference run", "Its file name without the ending.")
            .shownIf(reference.is(ReferenceChoice.NAMED));

    final Field<LocalFunction> function = choice(
            "function",
            Warper.DEFAULT.function(),
            "Compare scans by",
            "ChromA's authors recommend cosine or correlation. Single traces go by the peaks that they share, unless you choose the total ion current.",
            "Cosine",
            "Pearson correlation",
            "Euclidean distance",
            "Hamming distance",
            "Total ion current only");

    final Field<String> massFilter = text(
            "massFilter",
            "Masses to ignore (m/z)",
            "Such as <i>73 147 207-209</i>, for derivatisation and column bleed.");

    final Field<Double> maxLag = number(
                    "maxLag",
                    0,
                    "Maximum lag (share of scans)",
                    "0.1 on 5,000 scans allows 250 scans on each side of the diagonal.")
            .within(Field.Range.SHARE)
            .optional(0.1);

    final Field<String> warpedFolder = text(
                    "warpedFolder",
                    "Write the warped runs to a folder",
                    "Each run is written there at the reference's times: scans as mzML, and a trace as a table. The path is absolute, or relative to the workflow's data area.")
            .optional("warped");

    final Field<String> anchorScans = lines(
                    "anchorScans",
                    "Anchor scans, a line per run",
                    "Scan numbers such as <i>40 84 163</i>, the same count for each run, in the order of the runs.")
            .advanced();

    final Field<String> anchorFiles = lines(
                    "anchorFiles",
                    "Anchor files, one per line",
                    "ChromA's anchor files, by absolute path or relative to the workflow's data area.")
            .advanced();

    final Field<Integer> radius = whole(
                    "radius",
                    Warper.DEFAULT.radius(),
                    "Radius around anchors (scans)",
                    "How far a path may stray from an anchor.")
            .within(Field.Range.NOT_NEGATIVE)
            .advanced();

    final Field<Binning> binning = choice(
                    "binning",
                    Binning.ROUND,
                    "Binning of m/z",
                    "ChromA's program rounds to whole masses; its manual rounds down.")
            .advanced();

    final TraceInput traces = group("traces", new TraceInput());

    final Field<String> report = reportFile();

    Warper warper() {
        return Warper.DEFAULT
                .withFunction(function.get())
                .withMassFilter(massFilter.get())
                .withRadius(radius.get())
                .withMaxLag(maxLag.get() == 0 ? Warper.DEFAULT.maxLag() : maxLag.get());
    }
}
