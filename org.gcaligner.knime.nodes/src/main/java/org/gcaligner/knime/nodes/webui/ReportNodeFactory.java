package org.gcaligner.knime.nodes.webui;

import java.util.function.Function;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.node.parameters.NodeParameters;

/** A node whose view is its model's HTML report. */
public abstract class ReportNodeFactory<P extends NodeParameters> extends TableNodeFactory<P>
        implements NodeViewFactory<TableNodeModel<P>> {

    protected ReportNodeFactory(
            NodeInfo info, Class<? extends P> parameters, Function<NodeSetup<P>, TableNodeModel<P>> model) {
        super(info, parameters, model);
    }

    @Override
    public final NodeView createNodeView(TableNodeModel<P> model) {
        return ReportView.of(model);
    }
}
