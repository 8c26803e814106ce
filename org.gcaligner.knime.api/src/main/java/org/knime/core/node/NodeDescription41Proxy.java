package org.knime.core.node;

import org.w3c.dom.Document;

public final class NodeDescription41Proxy extends NodeDescription {
    public NodeDescription41Proxy(Document description) throws Exception {}
}
