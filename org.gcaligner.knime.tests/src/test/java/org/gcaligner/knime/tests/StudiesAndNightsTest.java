package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.knime.core.node.workflow.VariableType;

/** What a laboratory's own tables, a nested design and a scheduled run need of the nodes. */
public class StudiesAndNightsTest extends InKnime {
    private static <T> T variable(Step step, String name, VariableType<T> type) {
        return step.node()
                .getOutgoingFlowObjectStack()
                .peekFlowVariable(name, type)
                .orElseThrow()
                .getValue(type);
    }

    private static String text(Step step, String name) {
        return variable(step, name, VariableType.StringType.INSTANCE);
    }

    @Test
    public void compoundsWithoutTimesBecomeAmountsWithTheirMethods() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.table("compound|a|b", "nonanal|10|30", "n-C12|20|60", "decanal|40|30"))
                .run();
        Step quantifier = flow.add(Workflow.QUANTIFIER)
                .set("standard", "n-C12")
                .set("amount", 100.0)
                .from(aligner, 1, 0);
        Step matrix = flow.add(Workflow.MATRIX)
                .after(quantifier)
                .from(flow.table("vial|site", "b|south", "a|north"), 0, 1)
                .run();
        assertEquals(
                List.of(200.0, 50.0),
                matrix.column(0, "decanal").stream().map(Double::valueOf).toList());
        assertEquals(List.of("north", "south"), matrix.column(0, "site"));
        String methods = text(matrix, "gc_methods");
        assertTrue(methods, methods.matches("(?s)Alignment\\..*Quantification\\..*Matrix\\..*the amount of each.*"));
        assertTrue(quantifier.view().contains("internal standard n-C12"));
    }

    @Test
    public void aReferencesNamesStayAndABadNightStopsTheRun() throws Exception {
        Step reference = flow.table("feature|rt", "rt_5.000|5.0", "rt_6.000|6.0", "rt_7.000|7.0");
        Step good = flow.add(Workflow.ALIGNER)
                .after(flow.table("sample|rt|area|name", "a|5.0|10|pinene", "a|6.0|10|limonene", "a|7.0|10|linalool"))
                .from(reference, 0, 1)
                .run();
        assertEquals(List.of("sample", "rt_5.000", "rt_6.000", "rt_7.000"), good.columns(0));
        assertEquals(0, variable(good, "gc_unassigned_share", VariableType.DoubleType.INSTANCE), 0);
        assertEquals(List.of("mostly-sound", ""), List.of(text(good, "gc_verdict"), text(good, "gc_flagged_samples")));
        flow.add(Workflow.ALIGNER)
                .set("unmatched", "UNASSIGNED")
                .set("failOnDoubt", true)
                .after(flow.table("sample|rt|area", "a|5.0|10", "a|5.5|900", "a|6.0|10", "a|7.0|10"))
                .from(reference, 0, 1)
                .fails("needs a check", "in no feature");
    }

    @Test
    public void aWrongWireIsNamed() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.add(Workflow.READER).locate("files/folder/path", EXAMPLES.resolve("exports")))
                .run();
        flow.add(Workflow.FILTER).after(aligner).refuses("connected to a matrix", "second");
        flow.add(Workflow.MATRIX)
                .from(aligner, 1, 0)
                .from(aligner, 2, 1)
                .refuses("'Sample metadata'", "Remove that connection");
    }

    @Test
    public void nestedFactorsAreTestedAgainstTheirUnits() throws Exception {
        List<String> rows = new ArrayList<>(List.of("sample|treatment|colony|rt_1.000|rt_2.000"));
        for (int i = 0; i < 24; i++) {
            rows.add("s" + i + "|t" + i / 12 + "|" + i / 3 % 4 + "|" + (10 + i * 7 % 5) + "|" + (20 + i / 3 * 5 % 7));
        }
        Step comparison = flow.add(Workflow.COMPARISON)
                .set("design", "MODEL")
                .set("factors", "treatment\ncolony")
                .set("nested", "colony nested in treatment")
                .after(flow.table(rows.toArray(String[]::new)))
                .run();
        assertEquals(List.of("6", "16"), comparison.column(0, "df_residual"));
    }
}
