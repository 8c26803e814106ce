package org.gcaligner.knime.nodes.aligner;

import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowManager;

/** What the nodes downstream of one have stored. */
final class LaterNodes {
    private final Set<NodeID> visited = new HashSet<>();
    private final Set<String> texts = new HashSet<>();

    private LaterNodes() {}

    /** Also of those within metanodes and components, and beyond the one that the node is in. */
    static Set<String> textsInSettings(NodeContainer node) {
        LaterNodes later = new LaterNodes();
        later.follow(node);
        return later.texts;
    }

    private void follow(NodeContainer node) {
        WorkflowManager workflow = node.getParent();
        for (ConnectionContainer connection : workflow.getOutgoingConnectionsFor(node.getID())) {
            if (visited.add(connection.getDest())) {
                boolean leaves = connection.getDest().equals(workflow.getID());
                NodeContainer next = leaves ? workflow : workflow.getNodeContainer(connection.getDest());
                if (!leaves) {
                    collect(next);
                }
                follow(next);
            }
        }
        if (workflow.getDirectNCParent() instanceof SubNodeContainer component && visited.add(component.getID())) {
            follow(component);
        }
    }

    private void collect(NodeContainer node) {
        if (node instanceof WorkflowManager metanode) {
            metanode.getNodeContainers().forEach(this::collect);
        } else if (node instanceof SubNodeContainer component) {
            collect(component.getWorkflowManager());
        } else {
            collect(node.getNodeSettings());
        }
    }

    private void collect(NodeSettingsRO settings) {
        for (String key : settings.keySet()) {
            texts.add(key);
            texts.add(Objects.requireNonNullElse(settings.getString(key, ""), ""));
            group(settings, key).ifPresent(this::collect);
        }
    }

    /** Settings tell an entry's type only by refusing the others. */
    private static Optional<NodeSettingsRO> group(NodeSettingsRO settings, String key) {
        try {
            return Optional.of(settings.getNodeSettings(key));
        } catch (InvalidSettingsException e) {
            return Optional.empty();
        }
    }
}
