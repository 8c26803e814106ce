package org.gcaligner.knime.tests;

import java.io.File;
import java.util.List;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NoDescriptionProxy;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NodeView;

/** A node that gives the rows that it was made with, for cells that no reader makes. */
final class TableSource extends NodeFactory<NodeModel> {
    private final DataTableSpec spec;
    private final List<DataRow> rows;

    TableSource(DataTableSpec spec, List<DataRow> rows) {
        super(true);
        this.spec = spec;
        this.rows = rows;
        init();
    }

    @Override
    protected NodeDescription createNodeDescription() {
        return new NoDescriptionProxy(getClass());
    }

    @Override
    public NodeModel createNodeModel() {
        return new Model();
    }

    @Override
    protected int getNrNodeViews() {
        return 0;
    }

    @Override
    public NodeView<NodeModel> createNodeView(int index, NodeModel model) {
        throw new IndexOutOfBoundsException();
    }

    @Override
    protected boolean hasDialog() {
        return false;
    }

    @Override
    protected NodeDialogPane createNodeDialogPane() {
        throw new UnsupportedOperationException();
    }

    private final class Model extends NodeModel {
        Model() {
            super(0, 1);
        }

        @Override
        protected DataTableSpec[] configure(DataTableSpec[] none) {
            return new DataTableSpec[] {spec};
        }

        @Override
        protected BufferedDataTable[] execute(BufferedDataTable[] none, ExecutionContext context) {
            BufferedDataContainer table = context.createDataContainer(spec);
            rows.forEach(table::addRowToTable);
            table.close();
            return new BufferedDataTable[] {table.getTable()};
        }

        @Override
        protected void loadInternals(File folder, ExecutionMonitor monitor) {}

        @Override
        protected void saveInternals(File folder, ExecutionMonitor monitor) {}

        @Override
        protected void saveSettingsTo(NodeSettingsWO settings) {}

        @Override
        protected void validateSettings(NodeSettingsRO settings) {}

        @Override
        protected void loadValidatedSettingsFrom(NodeSettingsRO settings) {}

        @Override
        protected void reset() {}
    }
}
