package org.knime.core.node.property.hilite;

import org.jspecify.annotations.Nullable;

public final class HiLiteTranslator {
    public HiLiteTranslator() {}

    public native void setMapper(@Nullable HiLiteMapper mapper);

    public native void addToHiLiteHandler(HiLiteHandler handler);

    public native void removeAllToHiliteHandlers();

    public native HiLiteHandler getFromHiLiteHandler();
}
