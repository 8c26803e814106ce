package org.gcaligner.knime.nodes.webui;

/** Which of the types that KNIME moves between versions this KNIME has. A missing one costs a feature, and not a node. */
public final class Internals {
    private Internals() {}

    /** Of three variants that store the same settings, the one for {@link PublicChooser}, {@link InternalChooser} or {@link TypedChooser}. */
    public static <T> Class<? extends T> byChooser(
            Class<? extends T> withPublic, Class<? extends T> withInternal, Class<? extends T> withTyped) {
        if (has("org.knime.node.parameters.widget.file.FileSelection")) {
            return withPublic;
        }
        return has("org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection")
                ? withInternal
                : withTyped;
    }

    static boolean hasDialogs() {
        return has("org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog")
                && has("org.knime.core.webui.node.dialog.SettingsType");
    }

    static boolean hasLegacyDialogs() {
        return hasDialogs() && has("org.knime.core.webui.node.dialog.NodeDialogManager");
    }

    static boolean hasLinkedViews() {
        return has("org.knime.core.webui.node.view.NodeTableView")
                && has("org.knime.core.webui.node.view.table.selection.SelectionTranslationService");
    }

    private static boolean has(String type) {
        try {
            Class.forName(type, false, Internals.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }
}
