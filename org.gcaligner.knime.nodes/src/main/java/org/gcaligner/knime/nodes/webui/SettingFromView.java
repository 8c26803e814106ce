package org.gcaligner.knime.nodes.webui;

import java.io.IOException;
import java.util.Objects;
import org.gcaligner.core.BadInputException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.SingleNodeContainer;
import org.knime.core.webui.data.ApplyDataService;

/** Stores what a view sent in its node's settings, as a dialog would, and executes the node again. So it is saved with the workflow. */
record SettingFromView(NodeContainer node, ViewSetting setting) implements ApplyDataService.Applier<String> {
    @Override
    public void apply(String sent) throws IOException {
        try {
            if (node instanceof SingleNodeContainer single
                    && single.getVariableControlledModelSettings().contains(setting.field())) {
                throw new IOException(
                        "A flow variable sets '" + setting.title()
                                + "', and would overrule them. Remove it in the dialog, or save the corrections and give them to the node's second input.");
            }
            NodeSettings all = node.getNodeSettings();
            NodeSettings model = all.getNodeSettings("model");
            model.addString(
                    setting.field(),
                    setting.join().apply(Objects.requireNonNullElse(model.getString(setting.field(), ""), ""), sent));
            node.getParent().loadNodeSettings(node.getID(), all);
            node.getParent().executeUpToHere(node.getID());
        } catch (InvalidSettingsException | BadInputException | IllegalStateException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
