package org.knime.core.node.util.filter.column;

import javax.swing.JPanel;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.util.filter.NameFilterConfiguration;

@SuppressWarnings("serial")
public class DataColumnSpecFilterPanel extends JPanel {
    public DataColumnSpecFilterPanel() {}

    public native void loadConfiguration(DataColumnSpecFilterConfiguration filter, DataTableSpec spec);

    public native void saveConfiguration(NameFilterConfiguration filter);
}
