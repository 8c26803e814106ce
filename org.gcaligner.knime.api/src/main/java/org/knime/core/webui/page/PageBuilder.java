package org.knime.core.webui.page;

/** Before KNIME 5.6. */
public class PageBuilder {
    public native Page build();
}
