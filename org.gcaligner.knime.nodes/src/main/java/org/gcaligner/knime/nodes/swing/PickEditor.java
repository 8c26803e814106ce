package org.gcaligner.knime.nodes.swing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.gcaligner.knime.nodes.common.InputTables;

/** One of the offered texts. A stored one that is no longer offered stays in the list. */
final class PickEditor implements Editor {
    private final JComboBox<String> box = new JComboBox<>();

    PickEditor(Runnable changed) {
        box.setRenderer(Editors.plainText());
        // Nothing is offered before the inputs have executed, or at the start of a metanode.
        box.setEditable(true);
        box.addActionListener(event -> changed.run());
    }

    @Override
    public JComponent component() {
        return box;
    }

    @Override
    public void show(Object value, InputTables inputs) {
        box.setModel(new DefaultComboBoxModel<>(new String[] {value.toString()}));
    }

    @Override
    public Object value() {
        return Objects.requireNonNullElse(box.getSelectedItem(), "");
    }

    @Override
    public void offer(List<String> choices) {
        DefaultComboBoxModel<String> model =
                new DefaultComboBoxModel<>(Stream.concat(choices.stream(), Stream.of(value().toString()))
                        .distinct()
                        .toArray(String[]::new));
        model.setSelectedItem(value());
        box.setModel(model);
    }
}
