package org.gcaligner.knime.nodes.swing;

import java.awt.BorderLayout;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.gcaligner.knime.nodes.common.InputTables;

/** Several of the offered texts, a line each. Picking one adds its line; lines can also be typed, before the inputs are executed. */
final class PicksEditor implements Editor {
    private static final String PROMPT = "Add...";

    private final JPanel panel = new JPanel(new BorderLayout(0, 2));
    private final JTextArea picked = new JTextArea(2, 20);
    private final JComboBox<String> offered = new JComboBox<>();

    PicksEditor() {
        offered.setRenderer(Editors.plainText());
        offered.addActionListener(event -> {
            if (offered.getSelectedIndex() > 0) {
                add(List.of(String.valueOf(offered.getSelectedItem())));
                offered.setSelectedIndex(0);
            }
        });
        panel.add(offered, BorderLayout.NORTH);
        panel.add(new JScrollPane(picked));
        JButton several = new JButton("Several...");
        several.addActionListener(event -> pickSeveral());
        panel.add(several, BorderLayout.EAST);
    }

    private void add(List<String> lines) {
        picked.setText(Stream.concat(picked.getText().lines(), lines.stream())
                .filter(line -> !line.isBlank())
                .distinct()
                .collect(Collectors.joining("\n")));
    }

    private void pickSeveral() {
        JList<String> list = new JList<>(IntStream.range(1, offered.getItemCount())
                .mapToObj(offered::getItemAt)
                .toArray(String[]::new));
        list.setCellRenderer(Editors.plainText());
        int answer = JOptionPane.showConfirmDialog(
                panel,
                new JScrollPane(list),
                "Pick with Shift or Ctrl",
                JOptionPane.OK_CANCEL_OPTION,
                JOptionPane.PLAIN_MESSAGE);
        if (answer == JOptionPane.OK_OPTION) {
            add(list.getSelectedValuesList());
        }
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void show(Object value, InputTables inputs) {
        picked.setText(value.toString());
    }

    @Override
    public Object value() {
        return picked.getText();
    }

    @Override
    public void offer(List<String> choices) {
        offered.setModel(new DefaultComboBoxModel<>(
                Stream.concat(Stream.of(PROMPT), choices.stream()).toArray(String[]::new)));
    }
}
