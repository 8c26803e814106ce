package org.gcaligner.knime.nodes.webui;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.knime.core.data.RowKey;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.view.NodeTableView;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.table.selection.SelectionTranslationService;
import org.knime.core.webui.page.Page;

/** A node's HTML report as its view. The page holds all its data; it only sends selections and corrections. */
class ReportView implements NodeView {
    final TableNodeModel<?> model;
    /** KNIME 5.2 says which node it is while it makes the view, and not later. */
    private final NodeContainer node = NodeContext.getContext().getNodeContainer();

    ReportView(TableNodeModel<?> model) {
        this.model = model;
    }

    /** Called in place of a constructor, so that loading a factory does not load these classes. */
    static NodeView of(TableNodeModel<?> model) {
        return Internals.hasLinkedViews() ? Linked.create(model) : new ReportView(model);
    }

    @Override
    public Page getPage() {
        return Internals.hasFluentPages()
                ? Page.create().fromString(model::report).relativePath("index.html")
                : Page.builder(model::report, "index.html").build();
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

    // KNIME leaves the type open, and always passes text.
    @SuppressWarnings("unchecked")
    @Override
    public <D> Optional<ApplyDataService<D>> createApplyDataService() {
        return model.viewSetting().map(setting -> (ApplyDataService<D>)
                ApplyDataService.builder(new SettingFromView(node, setting)).build());
    }

    /** The page selects samples by name, and KNIME rows of the first input. */
    private static final class Linked extends ReportView implements NodeTableView, SelectionTranslationService {
        private Linked(TableNodeModel<?> model) {
            super(model);
        }

        static NodeView create(TableNodeModel<?> model) {
            return new Linked(model);
        }

        @Override
        public int getPortIndex() {
            return 0;
        }

        @Override
        public Optional<SelectionTranslationService> createSelectionTranslationService() {
            return Optional.of(this);
        }

        @Override
        public Set<RowKey> toRowKeys(List<String> samples) {
            return model.selections().rowsOf(samples);
        }

        @Override
        public List<String> fromRowKeys(Set<RowKey> rows) {
            return model.selections().samplesOf(rows);
        }
    }
}
