package org.gcaligner.knime.nodes.swing;

import java.util.List;
import javax.swing.JComponent;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.settings.Field;

/** The Swing controls for one setting. */
interface Editor {
    JComponent component();

    void show(Object value, InputTables inputs);

    /** As {@link Field#set} takes it. What is no such value raises a {@link BadSettingException}. */
    Object value();

    /** What there is to pick from. What is picked stays so. */
    default void offer(List<String> choices) {}
}
