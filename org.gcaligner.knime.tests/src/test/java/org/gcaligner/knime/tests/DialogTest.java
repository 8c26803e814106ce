package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.Test;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** The nodes as the repository and the dialog's front end get them. */
public class DialogTest extends InKnime {
    private static JsonNode open(Step step) throws IOException {
        assumeTrue("Before KNIME 5.8 the dialogs are Swing's.", isAtLeast(5, 8));
        String json = NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callInitialDataService(NodeWrapper.of(step.node()));
        // Kept so that the dialogs can be drawn with KNIME's front end and looked at.
        Files.writeString(
                Files.createDirectories(ROOT.resolve("org.gcaligner.knime.tests/target/dialogs"))
                        .resolve(step.node().getName() + ".json"),
                json);
        JsonNode result = new ObjectMapper().readTree(json).path("result");
        assertTrue(json, result.has("schema"));
        return result;
    }

    @Test
    public void everyNodeIsInOurCategoryWithAnIconAndDescriptions() throws Exception {
        for (String name : Workflow.OURS) {
            assertEquals(
                    List.of("/community/gcaligner"),
                    Arrays.stream(Platform.getExtensionRegistry()
                                    .getConfigurationElementsFor("org.knime.workbench.repository.nodes"))
                            .filter(node -> name.equals(node.getAttribute("factory-class")))
                            .map(node ->
                                    node.getAttribute("category-path").replaceFirst("/(read|align|analyse|other)$", ""))
                            .toList());
            Step step = flow.add(name);
            NodeFactory<?> factory = step.node().getNode().getFactory();
            assertTrue(name, factory.getIcon().getPath().endsWith(name.split("\\.")[4] + ".png"));
            assertTrue(
                    name, factory.getXMLDescription().getElementsByTagName("p").getLength() > 1);
            IntStream.range(1, step.node().getNrInPorts())
                    .forEach(port ->
                            assertFalse(factory.getInportDescription(port - 1).isBlank()));
            IntStream.range(1, step.node().getNrOutPorts())
                    .forEach(port ->
                            assertFalse(factory.getOutportDescription(port - 1).isBlank()));
        }
    }

    @Test
    public void everyDialogOpensWithDescribedFieldsAndAppliesUnchanged() throws Exception {
        for (String name : Workflow.OURS) {
            Step step = flow.add(name);
            JsonNode dialog = open(step);
            List<JsonNode> fields = dialog.at("/schema/properties/model").findValues("properties").stream()
                    .flatMap(group -> group.findParents("title").stream())
                    .toList();
            assertFalse(name, fields.isEmpty());
            fields.stream()
                    .filter(field -> !field.has("const"))
                    .forEach(field -> assertFalse(
                            field.toString(), field.path("description").asText().isBlank()));
            var before = step.settings().getNodeSettings("model");
            apply(step, dialog);
            var after = new NodeSettings("model");
            step.node().getNode().saveModelSettingsTo(after);
            before.keySet().stream()
                    .filter(key -> !key.equals("features"))
                    .forEach(key -> assertTrue(name + key, before.getEntry(key).isIdentical(after.getEntry(key))));
            assertEquals(
                    before.keySet(), step.settings().getNodeSettings("model").keySet());
        }
    }

    @Test
    public void theReadersDialogOpensWithAFileSystemPort() throws Exception {
        Step reader = flow.add(Workflow.READER, "File System Connection");
        apply(reader, open(reader));
        assertEquals(1 + 2, reader.node().getNrInPorts());
    }

    @Test
    public void alphaShowsForTheClassicMethodAndIsValidated() throws Exception {
        JsonNode alpha = control(open(flow.add(Workflow.ALIGNER)), "alpha");
        assertEquals("SHOW", alpha.at("/rule/effect").asText());
        assertTrue(alpha.at("/rule/condition").toString().contains("CLASSIC"));
        assertTrue(
                alpha.toString(),
                alpha.at("/options/validation/min/parameters/isExclusive").asBoolean());
    }

    @Test
    public void theFilterOffersTheMetadatasColumnsAndBoundsItsShare() throws Exception {
        Step filter = flow.add(Workflow.FILTER)
                .from(flow.table("sample|colony", "a|north").run(), 0, 1);
        JsonNode dialog = open(filter);
        assertTrue(dialog.path("initialUpdates").toString().contains("colony"));
        assertEquals(
                1,
                control(dialog, "leastShare")
                        .at("/options/validation/max/parameters/max")
                        .asInt());
    }

    @Test
    public void blanksArePickedFromTheSamplesAndAnOptionalNumberIsStoredAsZero() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.table("sample|rt|area", "a|5.0|9", "a|7.0|1", "wash|5.0|1"))
                .run();
        Step filter = flow.add(Workflow.FILTER).from(aligner, 1, 0);
        JsonNode dialog = open(filter);
        assertTrue(offered(dialog, "blanks").contains("wash")
                && offered(dialog, "keptFeatures").contains("rt_7.000"));
        assertTrue(control(dialog, "blankRatio").at("/options/hideOnNull").asBoolean());
        ((ObjectNode) dialog.at("/data/model"))
                .putNull("blankRatio")
                .putArray("blanks")
                .add("wash");
        apply(filter, dialog);
        assertEquals(List.of("in blank wash"), filter.run().column(1, "reason"));
    }

    @Test
    public void theComparisonOffersNoFeatureAsAGroupAndComparesTheIncludedColumns() throws Exception {
        Step comparison = flow.add(Workflow.COMPARISON)
                .after(flow.table(
                        "sample|kind|elytra|rt_5.0|rt_6.0", "a|p|1|1.5|2", "b|p|2|1|3", "c|q|50|2|2", "d|q|60|1|1"));
        JsonNode dialog = open(comparison);
        assertEquals(List.of("<none>", "kind", "elytra"), offered(dialog, "groupColumn"));
        assertEquals(
                "columnFilter",
                control(dialog, "features")
                        .at("/options/format")
                        .asText()
                        .replace("typedStringFilter", "columnFilter"));
        ((ObjectNode) dialog.at("/data/model")).put("groupColumn", "kind").put("featureChoice", "CHOOSE");
        ((ObjectNode) dialog.at("/data/model/features/manualFilter"))
                .putArray("manuallyDeselected")
                .add("elytra")
                .add("rt_6.0");
        apply(comparison, dialog);
        assertEquals(List.of("rt_5.0"), comparison.run().column(2, "feature"));
    }

    @Test
    public void theAlignerHidesWhatItsInputsMakeIdle() throws Exception {
        JsonNode dialog = open(flow.add(Workflow.ALIGNER).after(flow.table("sample|rt|area", "a|5.0|9")));
        assertTrue(dialog.path("ui_schema")
                .findValuesAsText("label")
                .containsAll(List.of("Input", "Alignment", "Output")));
        for (String field : List.of("columnsPerSample", "unmatched")) {
            assertTrue(
                    field,
                    control(dialog, field).at("/rule/condition").toString().contains("{\"not\":{}}"));
        }
    }

    private static List<String> offered(JsonNode dialog, String field) {
        return dialog.path("initialUpdates").findParents("scope").stream()
                .filter(update -> update.path("scope").asText().endsWith("/" + field))
                .flatMap(update -> update.findValuesAsText("id").stream())
                .toList();
    }

    @Test
    public void theFolderChooserChoosesFolders() throws Exception {
        assumeTrue("This KNIME has no chooser that we know.", hasChooser());
        String folder = control(open(flow.add(Workflow.READER)), "folder").toString();
        assertTrue(folder, folder.contains("fileChooser") && folder.contains("FOLDER"));
    }

    @Test
    public void settingsFromTheDialogReachTheResult() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.readPeaks(shared("published/bombus-bimaculatus.txt"))
                        .run());
        JsonNode dialog = open(aligner);
        assertTrue(dialog.path("initialUpdates").toString().contains("RA"));
        ((ObjectNode) dialog.at("/data/model")).put("method", "CLASSIC").put("alpha", 0.25);
        apply(aligner, dialog);
        assertEquals(109, aligner.run().rows(2).size());
    }

    private static boolean hasChooser() {
        return Stream.of("org/knime/node/parameters/widget", "org/knime/core/webui/node/dialog/defaultdialog/internal")
                .anyMatch(folder ->
                        Platform.getBundle("org.knime.core.ui").getResource(folder + "/file/FileSelection.class")
                                != null);
    }

    @Test
    public void aChosenFolderIsRead() throws Exception {
        Step reader = flow.add(Workflow.READER);
        JsonNode dialog = open(reader);
        assertTrue(dialog.path("ui_schema").toString().contains("/folder"));
        ObjectNode location = (ObjectNode) dialog.at("/data/model/files/folder/path");
        location.put("path", EXAMPLES.resolve("tonight").toString());
        location.put("fsCategory", "LOCAL");
        apply(reader, dialog);
        assertEquals(4, Set.copyOf(reader.run().column(0, "sample")).size());
    }

    private static JsonNode control(JsonNode dialog, String field) {
        return dialog.path("ui_schema").findParents("scope").stream()
                .filter(control -> control.path("scope").asText().endsWith("/" + field))
                .findFirst()
                .orElseThrow();
    }

    private static void apply(Step step, JsonNode dialog) {
        String answer = NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callApplyDataService(
                        NodeWrapper.of(step.node()),
                        "{\"data\":" + dialog.get("data") + ",\"flowVariableSettings\":{}}");
        assertTrue(answer, answer.contains("\"isApplied\":true"));
    }
}
