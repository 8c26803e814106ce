package org.gcaligner.knime.nodes.webui;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.core.webui.page.Page;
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
        return ReportView.of(model::report);
    }

    /** The page holds all its data, so it needs no service and has no settings. */
    private record ReportView(Supplier<String> html) implements NodeView {
        // So that loading the factory does not load this class.
        static NodeView of(Supplier<String> html) {
            return new ReportView(html);
        }

        @Override
        public Page getPage() {
            return Page.create().fromString(html::get).relativePath("index.html");
        }

        @Override
        public void validateSettings(NodeSettingsRO settings) {}

        @Override
        public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}

        @Override
        public <D> Optional<InitialDataService<D>> createInitialDataService() {
            return Optional.empty();
        }

        @Override
        public Optional<RpcDataService> createRpcDataService() {
            return Optional.empty();
        }

        @Override
        public <D> Optional<ApplyDataService<D>> createApplyDataService() {
            return Optional.empty();
        }
    }
}
