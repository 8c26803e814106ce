package org.gcaligner.knime.nodes.webui;

import java.util.function.Function;
import java.util.function.Supplier;
import org.gcaligner.knime.nodes.settings.Parameters;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;

/** A node whose view is its model's HTML report. */
public abstract class ReportNodeFactory<P extends Parameters> extends TableNodeFactory<P>
        implements NodeViewFactory<TableNodeModel<P>> {

    protected ReportNodeFactory(
            NodeInfo info, Supplier<P> parameters, Function<NodeSetup<P>, TableNodeModel<P>> model) {
        super(info, parameters, model);
    }

    @Override
    public final NodeView createNodeView(TableNodeModel<P> model) {
        return ReportView.of(model);
    }
}
