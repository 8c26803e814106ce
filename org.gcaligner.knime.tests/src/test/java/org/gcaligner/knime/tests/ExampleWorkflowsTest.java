package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.BatchExecutor;
import org.knime.core.util.FileUtil;

/** Loads and executes the example workflows as they were saved. */
public class ExampleWorkflowsTest extends InKnime {
    private static final int EXECUTION_FAILED = 4;

    @ClassRule
    public static final TemporaryFolder SCRATCH = new TemporaryFolder();

    @BeforeClass
    public static void writeIfAsked() throws Exception {
        if (Boolean.getBoolean("examples.write")) {
            ExampleWorkflows.writeMissing(SCRATCH.getRoot().toPath());
        }
    }

    private Path unpack(int number) throws IOException {
        String name = ExampleWorkflows.NAMES.get(number - 1);
        FileUtil.unzip(EXAMPLES.resolve(name + ".knwf").toFile(), temporary.getRoot());
        return temporary.getRoot().toPath().resolve(name);
    }

    private void execute(int number) throws Exception {
        flow.close();
        flow = Workflow.load(unpack(number));
        assertFalse(flow.manager.getWorkflowAnnotations().isEmpty());
        boolean executed = flow.manager.executeAllAndWaitUntilDone();
        assertTrue(flow.manager.printNodeSummary(flow.manager.getID(), 0), executed);
    }

    @Test
    public void exportsToPcaSeparatesTheSpecies() throws Exception {
        execute(1);
        Step pca = flow.find(Workflow.PCA);
        assertEquals(
                2,
                pairs(
                        pca.column(0, "species"),
                        pca.column(0, "PCA dimension 0").stream()
                                .map(score -> score.startsWith("-"))
                                .toList()));
        Step clustering = flow.find(Workflow.CLUSTERING);
        assertEquals(2, pairs(clustering.column(0, "species"), clustering.column(0, "Cluster")));
        assertEquals(24, pca.rows(0).size());
        assertTrue(flow.find(Workflow.FILTER).column(1, "reason").stream()
                .anyMatch(reason -> reason.contains("the blanks' level")));
    }

    /** How many different pairs there are; 2 when two groups agree. */
    private static long pairs(List<String> species, List<?> groups) {
        assertEquals(2, Set.copyOf(groups).size());
        return IntStream.range(0, species.size())
                .mapToObj(i -> List.of(species.get(i), groups.get(i)))
                .distinct()
                .count();
    }

    @Test
    public void gcalignerFileGivesAsManyRowsAsTheSurveySays() throws Exception {
        execute(2);
        Step aligner = flow.find(Workflow.ALIGNER);
        assertEquals(8 * 3, aligner.columns(1).size());
        assertEquals(
                flow.find(Workflow.ALPHAS).column(0, "features").get(1),
                Integer.toString(aligner.rows(1).size()));
    }

    @Test
    public void nightlyRunKeepsTheReferencesColumns() throws Exception {
        execute(3);
        List<String> columns = flow.find(Workflow.ALIGNER).columns(0);
        assertEquals(flow.find(Workflow.CSV_READER).column(0, "feature"), columns.subList(1, columns.size()));
        assertEquals(
                5, Files.readAllLines(flow.folder.resolve("data/matrix.csv")).size());
    }

    @Test
    public void nightlyRunExitsWithZeroInTheBatchExecutor() throws Exception {
        Path workflow = unpack(3);
        assertEquals(0, batch(workflow, EXAMPLES.resolve("exports")));
        assertEquals(26, Files.readAllLines(workflow.resolve("data/result.csv")).size());
    }

    @Test
    public void nightlyRunExitsWithOurMessageOnBadInput() throws Exception {
        Path workflow = unpack(3);
        Path input = Files.writeString(temporary.newFile("bad.csv").toPath(), "RT,Area\n5.5,ten\n");
        StringWriter log = new StringWriter();
        NodeLogger.addKNIMEConsoleWriter(log, NodeLogger.LEVEL.ERROR, NodeLogger.LEVEL.FATAL);
        try {
            assertEquals(EXECUTION_FAILED, batch(workflow, input));
        } finally {
            NodeLogger.removeWriter(log);
        }
        assertTrue(
                log.toString(), log.toString().contains("bad.csv, line 2, column 2: the area 'ten' is not a number"));
        assertFalse(Files.exists(workflow.resolve("data/result.csv")));
    }

    @Test
    public void amountsAndClassesEndInATestOfTwoFactors() throws Exception {
        execute(7);
        Step comparison = flow.find(Workflow.COMPARISON);
        assertEquals(
                List.of("caste", "colony", "caste:colony"),
                comparison.column(0, "test").subList(0, 3));
        assertEquals(List.of("0.001", "0.001"), comparison.column(0, "p").subList(0, 2));
        assertEquals(16.52, Double.parseDouble(comparison.column(0, "F").get(0)), 0.01);
        assertTrue(comparison.columns(2).contains("fdr"));
        Step quantifier = flow.find(Workflow.QUANTIFIER);
        assertEquals(4, quantifier.rows(1).size());
        assertTrue(quantifier.view().contains("Amounts report"));
        assertTrue(flow.steps().stream()
                .anyMatch(
                        step -> step.columns(0).containsAll(List.of("mean_chain_length", "n-alkane", "unclassified"))));
    }

    private static int batch(Path workflow, Path input) throws ReflectiveOperationException {
        Optional<Method> main = Arrays.stream(BatchExecutor.class.getMethods())
                .filter(method -> method.getName().equals("mainRun"))
                .findFirst();
        assumeTrue("From KNIME 5.9 on, the batch executor is an extension of its own.", main.isPresent());
        return (int) main.get().invoke(null, (Object) new String[] {
            "-reset",
            "-nosave",
            "-workflowDir=" + workflow,
            "-workflow.variable=input," + input + ",String",
            "-workflow.variable=output,result.csv,String"
        });
    }

    @Test
    public void chromaFindsTheSimulatedShift() throws Exception {
        execute(4);
        Step warper = flow.find(Workflow.WARPER);
        assertEquals(List.of("run2", "run3"), warper.column(2, "sample"));
        int widest = warper.rows(0).stream()
                .filter(row -> row.get(0).equals("run2"))
                .mapToInt(row -> Integer.parseInt(row.get(2)) - Integer.parseInt(row.get(1)))
                .max()
                .orElseThrow();
        assertEquals(9, widest, 2);
    }

    @Test
    public void gcxgcLosesMorePeaksWithTime() throws Exception {
        execute(5);
        List<Integer> lost = flow.find(Workflow.TRACKER).column(2, "disappeared").stream()
                .map(Integer::valueOf)
                .toList();
        assertTrue(lost.toString(), 0 < lost.get(0) && lost.get(0) < lost.get(1) && lost.get(1) < lost.get(2));
    }

    @Test
    public void everyExampleOpensInTheOldestKnime() throws Exception {
        for (int number = 1; number <= ExampleWorkflows.NAMES.size(); number++) {
            try (InputStream in = Files.newInputStream(unpack(number).resolve("workflow.knime"))) {
                assertEquals(
                        ExampleWorkflows.OLDEST_KNIME,
                        NodeSettings.loadFromXML(in).getString("created_by"));
            }
        }
    }

    @Test
    public void rawRunsGiveNamedCompoundsThatDifferBetweenTheGroups() throws Exception {
        execute(6);
        Step comparison = flow.find(Workflow.COMPARISON);
        assertTrue(Double.parseDouble(comparison.column(0, "p").get(0)) < 0.05);
        assertTrue(comparison.column(2, "feature").get(0).startsWith("compound "));
    }
}
