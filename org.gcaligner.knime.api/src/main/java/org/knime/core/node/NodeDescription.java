package org.knime.core.node;

import javax.xml.parsers.DocumentBuilderFactory;

public abstract class NodeDescription {
    public static native DocumentBuilderFactory getDocumentBuilderFactory();
}
