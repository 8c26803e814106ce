package org.knime.core.node.property.hilite;

public class HiLiteHandler {
    public HiLiteHandler() {}
}
