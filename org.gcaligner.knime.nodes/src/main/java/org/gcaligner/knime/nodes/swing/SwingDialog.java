package org.gcaligner.knime.nodes.swing;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;
import org.gcaligner.knime.nodes.settings.Storage;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.WorkflowManager;

/** Any node's dialog, made from its declared settings. Advanced ones have a tab of their own. */
public final class SwingDialog extends NodeDialogPane {
    private record Row(Field<?> field, JLabel label, Editor editor, JPanel section) {}

    private final Parameters parameters;
    private final List<Row> rows = new ArrayList<>();
    private InputTables inputs = InputTables.ofDialog(new PortObjectSpec[0], new PortObject[0]);

    private SwingDialog(Parameters parameters) {
        this.parameters = parameters;
        addTab("Options", tab(false));
        if (parameters.fields().stream().anyMatch(Field::isAdvanced)) {
            addTab("Advanced", tab(true));
        }
    }

    /** In place of a constructor, so that a factory loads without Swing. */
    public static NodeDialogPane of(Parameters parameters) {
        return new SwingDialog(parameters);
    }

    private JPanel tab(boolean advanced) {
        JPanel sections = new JPanel();
        sections.setLayout(new BoxLayout(sections, BoxLayout.Y_AXIS));
        parameters.sections().forEach((heading, fields) -> {
            JPanel section = new JPanel(new GridBagLayout());
            section.setBorder(
                    heading.isEmpty()
                            ? BorderFactory.createEmptyBorder(5, 5, 5, 5)
                            : BorderFactory.createTitledBorder(heading));
            fields.stream().filter(field -> field.isAdvanced() == advanced).forEach(field -> addRow(field, section));
            if (section.getComponentCount() > 0) {
                sections.add(section);
            }
        });
        JPanel tab = new JPanel(new BorderLayout());
        tab.add(sections, BorderLayout.NORTH);
        return tab;
    }

    private void addRow(Field<?> field, JPanel section) {
        Editor editor = Editors.of(field, this::refresh);
        JLabel label = new JLabel(field.kind() == Field.Kind.FLAG ? "" : field.title());
        label.setLabelFor(editor.component());
        String tip = "<html><body style='width: 320px'>" + field.help();
        label.setToolTipText(tip);
        editor.component().setToolTipText(tip);
        editor.component().setName(field.key());
        // One width for all labels lines the sections up.
        label.setPreferredSize(new Dimension(
                parameters.fields().stream()
                        .filter(own -> own.kind() != Field.Kind.FLAG)
                        .mapToInt(own -> new JLabel(own.title()).getPreferredSize().width)
                        .max()
                        .orElse(0),
                24));
        int row = section.getComponentCount() / 2;
        Insets gap = new Insets(3, 6, 3, 6);
        section.add(
                label,
                new GridBagConstraints(
                        0, row, 1, 1, 0, 0, GridBagConstraints.NORTHWEST, GridBagConstraints.NONE, gap, 0, 0));
        section.add(
                editor.component(),
                new GridBagConstraints(
                        1, row, 1, 1, 1, 0, GridBagConstraints.NORTHWEST, GridBagConstraints.HORIZONTAL, gap, 0, 0));
        rows.add(new Row(field, label, editor, section));
    }

    private Object valueOf(Field<?> field) {
        return rows.stream()
                .filter(row -> row.field.equals(field))
                .findFirst()
                .orElseThrow()
                .editor
                .value();
    }

    private void refresh() {
        for (Row row : rows) {
            boolean shown = row.field
                    .condition()
                    .map(condition -> condition.<Boolean>fold(
                            is -> is.names().contains(valueOf(is.choice()).toString()),
                            given -> given.test().test(inputs),
                            Boolean::logicalAnd,
                            Boolean::logicalOr))
                    .orElse(true);
            row.label.setVisible(shown);
            row.editor.component().setVisible(shown);
            row.field
                    .offerDependsOn()
                    .ifPresent(other -> row.editor.offer(
                            row.field.offer(inputs, valueOf(other).toString())));
        }
        rows.forEach(row -> row.section.setVisible(
                rows.stream().anyMatch(other -> other.section.equals(row.section) && other.label.isVisible())));
    }

    @Override
    protected void loadSettingsFrom(NodeSettingsRO settings, @Nullable PortObjectSpec[] specs) {
        try {
            Storage.load(parameters, settings);
        } catch (InvalidSettingsException e) {
            // A dialog must open, so that the user can put such settings right.
            parameters.fields().forEach(field -> field.set(field.initial()));
        }
        inputs = InputTables.ofDialog(specs, tables(specs.length));
        for (Row row : rows) {
            row.editor.show(row.field.get(), inputs);
            row.editor.offer(row.field.offer(inputs, ""));
        }
        refresh();
    }

    /** Those of the nodes before this one that have executed, from which samples and features are offered. */
    private static @Nullable PortObject[] tables(int ports) {
        @Nullable PortObject[] tables = new PortObject[ports];
        // A server's remote editor has no node on this computer.
        Optional<NodeContainer> local =
                Optional.ofNullable(NodeContext.getContext()).map(NodeContext::getNodeContainer);
        if (local.isEmpty()) {
            return tables;
        }
        NodeContainer node = local.get();
        WorkflowManager workflow = node.getParent();
        for (int port = 0; port < ports; port++) {
            // KNIME counts the flow variable port first.
            ConnectionContainer connection = workflow.getIncomingConnectionFor(node.getID(), port + 1);
            if (connection != null && !connection.getSource().equals(workflow.getID())) {
                tables[port] = workflow.getNodeContainer(connection.getSource())
                        .getOutPort(connection.getSourcePort())
                        .getPortObject();
            }
        }
        return tables;
    }

    @Override
    protected void saveSettingsTo(NodeSettingsWO settings) throws InvalidSettingsException {
        for (Row row : rows) {
            try {
                row.field.set(row.label.isVisible() ? row.editor.value() : valueOrEarlier(row));
            } catch (BadSettingException e) {
                throw new InvalidSettingsException(e.getMessage(), e);
            }
        }
        Storage.save(parameters, settings);
    }

    /** What the user cannot see must not stop the dialog from closing. */
    private static Object valueOrEarlier(Row row) {
        try {
            return row.editor.value();
        } catch (BadSettingException e) {
            return row.field.get();
        }
    }
}
