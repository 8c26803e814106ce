package org.gcaligner.knime.tests;

import static org.junit.Assert.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeAnnotationData;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.util.FileUtil;

/** Builds the example workflows. */
final class ExampleWorkflows {
    static final List<String> NAMES = List.of(
            "1-exports-to-pca",
            "2-gcaligner-file",
            "3-nightly-run",
            "4-chroma",
            "5-gcxgc",
            "6-raw-runs-to-groups",
            "7-amounts-and-classes");

    static final String OLDEST_KNIME = "5.2.0";

    private final Workflow flow;

    private ExampleWorkflows(Workflow flow) {
        this.flow = flow;
    }

    /** Writes only those that are not there. */
    static void writeMissing(Path scratch) throws Exception {
        assertFalse("Save the examples with KNIME 5.2, so that it can open them.", InKnime.isAtLeast(5, 3));
        for (String name : NAMES) {
            File archive = InKnime.EXAMPLES.resolve(name + ".knwf").toFile();
            if (!archive.exists()) {
                try (Workflow flow = Workflow.create(scratch.resolve(name))) {
                    new ExampleWorkflows(flow).build(NAMES.indexOf(name));
                    flow.manager.resetAndConfigureAll();
                    flow.manager.save(flow.folder.toFile(), new ExecutionMonitor(), true);
                }
                Files.deleteIfExists(scratch.resolve(name).resolve(".knimeLock"));
                stampAsOldest(scratch.resolve(name).resolve("workflow.knime"));
                FileUtil.zipDir(archive, scratch.resolve(name).toFile(), 9);
            }
        }
    }

    /** KNIME refuses a workflow from any later build than its own, though all of 5.2 share one format. */
    private static void stampAsOldest(Path workflow) throws IOException {
        Files.writeString(
                workflow,
                Files.readString(workflow)
                        .replaceFirst("(key=\"created_by\" type=\"xstring\" value=\")[^\"]*", "$1" + OLDEST_KNIME));
    }

    private void build(int number) throws Exception {
        switch (number) {
            case 0 -> exportsToPca();
            case 1 -> gcalignerFile();
            case 2 -> nightlyRun();
            case 3 -> chroma();
            case 4 -> gcxgc();
            case 5 -> rawRunsToGroups();
            default -> amountsAndClasses();
        }
    }

    private void exportsToPca() throws Exception {
        describe(
                "From instrument exports to PCA and clustering. Two species and a blank were run.\nPoint the reader at your own folder, and type your ladder into the Kovats node.");
        Step reader = place(
                flow.add(Workflow.READER).locate("files/folder/path", data("exports")), 0, 0, "a folder of exports");
        Step kovats = place(
                flow.add(Workflow.KOVATS)
                        .set("ladder", Files.readString(InKnime.EXAMPLES.resolve("alkanes.txt")))
                        .after(reader),
                1,
                0,
                "ladder in the dialog");
        Step aligner = place(flow.add(Workflow.ALIGNER).after(kovats), 2, 0, "open the view");
        Step filter = place(
                flow.add(Workflow.FILTER)
                        .set("blanks", "blank")
                        .set("blankRatio", 5.0)
                        .set("leastSamples", 3)
                        .from(aligner, 1, 0),
                3,
                0,
                "blank and rare features");
        Step metadata = place(flow.readTable(data("samples.tsv"), true), 3, 1, "species");
        Step matrix = place(
                        flow.add(Workflow.MATRIX)
                                .set("scale", "CLR")
                                .after(filter)
                                .from(metadata, 0, 1),
                        4,
                        0,
                        "centred log-ratios")
                .run();
        place(flow.add(Workflow.PCA).after(matrix).set("number_of_dimensions", 2), 5, 0, "two components")
                .run();
        place(
                        flow.add(Workflow.CLUSTERING)
                                .after(matrix)
                                .set("numberClusters", 2)
                                .set("selectedColumns/keep_all_columns_selected", true),
                        5,
                        1,
                        "two clusters")
                .run();
    }

    private void gcalignerFile() throws Exception {
        describe(
                "A GCALIGNER input file, aligned as in Dellicour and Lecocq (2013).\nThe survey compares the suggested alphas.");
        Step reader = place(flow.readTable(data("gcaligner.txt"), false), 0, 0, "both header lines as rows");
        place(
                        flow.add(Workflow.ALIGNER)
                                .set("method", "CLASSIC")
                                .set("alpha", 0.25)
                                .set("outputLayout", "WIDE")
                                .after(reader),
                        1,
                        0,
                        "classic, alpha 0.25")
                .run();
        place(flow.add(Workflow.ALPHAS).after(reader), 1, 1, "which alpha?");
    }

    private void nightlyRun() throws Exception {
        describe(
                "Aligns a folder to a saved reference, so every run gives the same columns.\nSet the workflow variables input, reference and output; relative paths start in the data area.");
        flow.manager.addWorkflowVariables(
                false,
                new FlowVariable("input", data("tonight").toString()),
                new FlowVariable("reference", data("reference.tsv").toString()),
                new FlowVariable("output", "matrix.csv"));
        Step reader = place(flow.readPeaks("tonight").bind("files/path", "input"), 0, 0, "variable: input");
        Step reference = place(flow.readTable(Path.of("reference.tsv"), true), 0, 1, "variable: reference");
        Step aligner = place(
                        flow.add(Workflow.ALIGNER)
                                .set("unmatched", "UNASSIGNED")
                                .set("failOnDoubt", true)
                                .after(reader)
                                .from(reference, 0, 1),
                        1,
                        0,
                        "no new features")
                .run();
        Step writer = place(
                flow.add(Workflow.CSV_WRITER)
                        .locate("settings/file_chooser_settings/path", Path.of("matrix.csv"))
                        .set("settings/file_chooser_settings/if_path_exists", "overwrite")
                        .after(aligner),
                2,
                0,
                "variable: output");

        reference.bind("settings/file_selection/path/path", "reference");
        writer.bind("settings/file_chooser_settings/path/path", "output");
    }

    private void chroma() throws Exception {
        describe(
                "Warps three raw runs to the first by their spectra.\nOpen the view to see the traces before and after.");
        place(flow.add(Workflow.WARPER).locate("files/folder/path", data("runs")), 0, 0, "a folder of raw runs");
    }

    private void gcxgc() throws Exception {
        describe(
                "Tracks the peaks of a fresh oil through a weathering series.\nThe second output is the matrix; open the view to see the ovals.");
        Path folder = data("gcxgc");
        place(
                flow.add(Workflow.TRACKER)
                        .locate("reference/file/path", folder.resolve("fresh.csv"))
                        .locate("samples/folder/path", folder.resolve("weathered"))
                        .set("fill", "HALF_SMALLEST"),
                0,
                0,
                "fresh against weathered");
    }

    private void rawRunsToGroups() throws Exception {
        describe(
                "From raw FID traces to named compounds and a tested difference between two groups.\nOpen the views of the integrator, the editor and the comparison.");
        Path traces = data("traces");
        Step integrator =
                place(flow.add(Workflow.INTEGRATOR).locate("files/folder/path", traces), 0, 0, "a folder of traces");
        Step kovats = place(
                flow.add(Workflow.KOVATS)
                        .set("ladder", Files.readString(InKnime.EXAMPLES.resolve("alkanes.txt")))
                        .after(integrator),
                1,
                0,
                "ladder in the dialog");
        Step aligner = place(flow.add(Workflow.ALIGNER).after(kovats), 2, 0, "no settings");
        Step editor = place(flow.add(Workflow.EDITOR).from(aligner, 1, 0), 3, 0, "correct in the view");
        Step filler = place(
                flow.add(Workflow.FILLER).locate("files/folder/path", traces).after(editor),
                4,
                0,
                "back to the traces");
        Step identifier = place(
                flow.add(Workflow.IDENTIFIER)
                        .locate("library/file/path", data("library.tsv"))
                        .after(filler),
                5,
                0,
                "by retention index");
        Step metadata = place(flow.readTable(data("treatments.tsv"), true), 5, 1, "treatments");
        Step matrix = place(
                flow.add(Workflow.MATRIX)
                        .set("scale", "RELATIVE")
                        .after(identifier)
                        .from(metadata, 0, 1),
                6,
                0,
                "relative amounts");
        place(
                        flow.add(Workflow.COMPARISON)
                                .set("groupColumn", "treatment")
                                .set("ordination", "PCOA")
                                .after(matrix),
                        7,
                        0,
                        "PERMANOVA")
                .run();
    }

    private void amountsAndClasses() throws Exception {
        describe(
                "From cuticular hydrocarbons to ng per gram, sums by class, and a test of caste and colony.\nOpen the views of the quantifier and the comparison.");
        Path folder = data("cuticle");
        Step reader = place(
                flow.add(Workflow.READER).locate("files/folder/path", folder.resolve("peaks")),
                0,
                0,
                "peaks with names");
        Step aligner = place(flow.add(Workflow.ALIGNER).after(reader), 1, 0, "no settings");
        Step samples = place(flow.readTable(folder.resolve("samples.tsv"), true), 1, 1, "caste, colony, mass");
        Step known = place(flow.readTable(folder.resolve("calibration.tsv"), true), 1, 2, "known amounts");
        Step quantifier = place(
                flow.add(Workflow.QUANTIFIER)
                        .set("standard", "n-C20")
                        .set("amount", 200.0)
                        .set("per", "mass_g")
                        .set("weight", "INVERSE")
                        .set("like", "n-C27")
                        .from(aligner, 1, 0)
                        .from(samples, 0, 1)
                        .from(known, 0, 3),
                2,
                0,
                "ng per gram");
        place(
                flow.add(Workflow.MATRIX)
                        .set("values", "amount")
                        .set("sumBy", "class")
                        .set("meanChainLength", true)
                        .after(quantifier)
                        .from(samples, 0, 1),
                3,
                1,
                "sums by class");
        Step matrix = place(
                flow.add(Workflow.MATRIX)
                        .set("values", "amount")
                        .after(quantifier)
                        .from(samples, 0, 1),
                3,
                0,
                "a column per compound");
        place(
                        flow.add(Workflow.COMPARISON)
                                .set("design", "MODEL")
                                .set("factors", "caste\ncolony")
                                .set("interactions", "caste x colony")
                                .set("transform", "SQRT")
                                .after(matrix),
                        4,
                        0,
                        "caste and colony")
                .run();
    }

    /** Copies example data into the workflow's data area. */
    private Path data(String name) throws IOException {
        FileUtil.copyDir(
                InKnime.EXAMPLES.resolve(name).toFile(),
                flow.folder.resolve("data").resolve(name).toFile());
        return Path.of(name);
    }

    private void describe(String text) {
        AnnotationData note = new AnnotationData();
        note.setText(text + "\nAll data are simulated.");
        note.setDimension(40, 20, 820, 80);
        note.setBorderSize(2);
        note.setBgColor(0xFFFFFF);
        flow.manager.addWorkflowAnnotation(note, -1);
    }

    private static Step place(Step step, int column, int row, String label) {
        step.node()
                .setUIInformation(NodeUIInformation.builder()
                        .setNodeLocation(80 + 150 * column, 180 + 150 * row, -1, -1)
                        .build());
        step.node().getNodeAnnotation().copyFrom(NodeAnnotationData.createFromObsoleteCustomName(label), false);
        return step;
    }
}
