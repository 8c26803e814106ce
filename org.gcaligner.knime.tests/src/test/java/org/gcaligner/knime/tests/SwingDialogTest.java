package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;

import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.Before;
import org.junit.Test;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NodeContext;

/** The dialogs of KNIME before 5.8, in a real window. Their pictures are kept in target/dialogs, to be looked at. */
public class SwingDialogTest extends InKnime {
    @Before
    public void requireAWindow() {
        assumeFalse("From KNIME 5.8 on the dialogs are declarative.", isAtLeast(5, 8));
        assumeFalse("Give these tests a display, and -Dknime.headless=false.", GraphicsEnvironment.isHeadless());
    }

    private static Stream<Component> all(Component root) {
        return Stream.concat(
                Stream.of(root),
                root instanceof Container parent
                        ? Arrays.stream(parent.getComponents()).flatMap(SwingDialogTest::all)
                        : Stream.empty());
    }

    private static <C> C control(JPanel dialog, String key, Class<C> type) {
        return all(dialog)
                .filter(own -> key.equals(own.getName()))
                .flatMap(SwingDialogTest::all)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    /** Opens the dialog, lets the user work in it, and applies it. */
    private static void edit(Step step, Consumer<JPanel> work) throws Exception {
        FutureTask<JFrame> task = new FutureTask<>(() -> {
            NodeContext.pushContext(step.node());
            JFrame frame = new JFrame();
            try {
                JPanel dialog = step.node().getDialogPaneWithSettings().getPanel();
                work.accept(dialog);
                frame.add(dialog);
                frame.pack();
                frame.setVisible(true);
                photograph(dialog, step.node().getName());
                step.node().applySettingsFromDialog();
                return frame;
            } finally {
                frame.dispose();
                NodeContext.removeLastContext();
            }
        });
        SwingUtilities.invokeAndWait(task);
        task.get();
    }

    private static void photograph(JPanel dialog, String name) throws IOException {
        BufferedImage picture = new BufferedImage(dialog.getWidth(), dialog.getHeight(), BufferedImage.TYPE_INT_RGB);
        dialog.paint(picture.getGraphics());
        ImageIO.write(
                picture,
                "png",
                Files.createDirectories(ROOT.resolve("org.gcaligner.knime.tests/target/dialogs"))
                        .resolve(name + ".png")
                        .toFile());
    }

    @Test
    public void everyDialogAppliesUnchangedAndThenAChangedSetting() throws Exception {
        for (String name : Workflow.OURS) {
            Step step = flow.add(name);
            if (!step.node().getInPort(1).getPortType().isOptional()) {
                step.after(flow.table("sample|rt|area|feature", "a|5.0|1|x"));
            }
            NodeSettings before = step.settings().getNodeSettings("model");
            edit(step, dialog -> {});
            NodeSettings after = step.settings().getNodeSettings("model");
            before.keySet().stream()
                    .filter(key -> !key.equals("features"))
                    .forEach(key -> assertTrue(name + key, before.getEntry(key).isIdentical(after.getEntry(key))));
            String key = before.keySet().stream()
                    .filter(own -> before.getEntry(own).getType().name().equals("xboolean"))
                    .findFirst()
                    .orElse("");
            edit(step, dialog -> {
                if (key.isEmpty()) {
                    all(dialog)
                            .filter(own ->
                                    own instanceof JComboBox<?> box && own.getName() != null && box.getItemCount() > 1)
                            .findFirst()
                            .ifPresentOrElse(
                                    box -> ((JComboBox<?>) box).setSelectedIndex(1),
                                    () -> control(dialog, "leastScore", JTextField.class)
                                            .setText("0.5"));
                } else {
                    control(dialog, key, JCheckBox.class).doClick();
                }
            });
            assertNotEquals(name, after, step.settings().getNodeSettings("model"));
        }
    }

    @Test
    public void pickedBlanksAndASwitchedOffRatioReachTheResult() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.table("sample|rt|area", "a|5.0|9", "a|7.0|1", "wash|5.0|1"))
                .run();
        Step filter = flow.add(Workflow.FILTER).from(aligner, 1, 0);
        edit(filter, dialog -> {
            control(dialog, "blanks", JComboBox.class).setSelectedItem("wash");
            control(dialog, "blankRatio", JCheckBox.class).doClick();
        });
        assertEquals(List.of("in blank wash"), filter.run().column(1, "reason"));
    }

    @Test
    public void fieldsFollowTheMethodAndABadNumberIsRefused() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER).after(flow.table("sample|rt|area", "a|5.0|9"));
        ExecutionException refusal = assertThrows(
                ExecutionException.class,
                () -> edit(aligner, dialog -> {
                    assertFalse(control(dialog, "alpha", JTextField.class).isVisible()
                            || control(dialog, "columnsPerSample", JPanel.class).isVisible());
                    control(dialog, "method", JComboBox.class).setSelectedIndex(1);
                    assertTrue(control(dialog, "alpha", JTextField.class).isVisible());
                    control(dialog, "alpha", JTextField.class).setText("0,25");
                }));
        assertTrue(refusal.getMessage(), refusal.getMessage().contains("'Alpha' is '0,25'"));
    }

    @Test
    public void aTypedFolderIsRead() throws Exception {
        Step reader = flow.add(Workflow.READER);
        edit(
                reader,
                dialog -> control(dialog, "folder", JTextField.class)
                        .setText(EXAMPLES.resolve("tonight").toString()));
        assertEquals(4, Set.copyOf(reader.run().column(0, "sample")).size());
    }
}
