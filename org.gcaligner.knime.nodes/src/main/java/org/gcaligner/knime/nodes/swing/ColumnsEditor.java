package org.gcaligner.knime.nodes.swing;

import javax.swing.JComponent;
import org.gcaligner.knime.nodes.common.InputTables;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.util.filter.column.DataColumnSpecFilterConfiguration;
import org.knime.core.node.util.filter.column.DataColumnSpecFilterPanel;

/** KNIME's own panel of included and excluded columns. */
final class ColumnsEditor implements Editor {
    private final DataColumnSpecFilterPanel panel = new DataColumnSpecFilterPanel();
    private final String key;

    ColumnsEditor(String key) {
        this.key = key;
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void show(Object value, InputTables inputs) {
        DataTableSpec numbers = new DataTableSpec(inputs.possibleFeatures(0).toArray(DataColumnSpec[]::new));
        NodeSettings stored = new NodeSettings(key);
        ((DataColumnSpecFilterConfiguration) value).saveConfiguration(stored);
        DataColumnSpecFilterConfiguration filter = new DataColumnSpecFilterConfiguration(key);
        filter.loadConfigurationInDialog(stored, numbers);
        panel.loadConfiguration(filter, numbers);
    }

    @Override
    public Object value() {
        DataColumnSpecFilterConfiguration filter = new DataColumnSpecFilterConfiguration(key);
        panel.saveConfiguration(filter);
        return filter;
    }
}
