package org.gcaligner.knime.nodes.swing;

import java.awt.BorderLayout;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.gcaligner.knime.nodes.common.InputTables;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.filehandling.core.connections.FSLocation;

/** A path, and what it is relative to. */
final class LocationEditor implements Editor {
    private record Root(String label, String category, Optional<String> specifier) {
        @Override
        public String toString() {
            return label;
        }
    }

    private final JPanel panel = new JPanel(new BorderLayout(4, 2));
    private final JTextField path = new JTextField(24);
    private final JComboBox<Root> roots = new JComboBox<>(new Root[] {
        new Root("This computer, the connected file system, or a URL", "LOCAL", Optional.empty()),
        new Root("Relative to the workflow's data area", "RELATIVE", Optional.of("knime.workflow.data")),
        new Root("Relative to the workflow", "RELATIVE", Optional.of("knime.workflow")),
        new Root("Relative to the mount point", "RELATIVE", Optional.of("knime.mountpoint"))
    });

    /** Its folder, unless it is on a server. */
    private Optional<Path> workflow = Optional.empty();

    LocationEditor(boolean folder) {
        JButton browse = new JButton("Browse...");
        browse.addActionListener(event -> {
            Optional<Path> base = base();
            JFileChooser chooser = new JFileChooser(base.map(own -> new File(own.toFile(), path.getText()).getPath())
                    .orElse(path.getText()));
            chooser.setFileSelectionMode(folder ? JFileChooser.DIRECTORIES_ONLY : JFileChooser.FILES_ONLY);
            if (chooser.showOpenDialog(panel) == JFileChooser.APPROVE_OPTION) {
                Path chosen = chooser.getSelectedFile().toPath().toAbsolutePath();
                // A relative path also holds on a server.
                if (base.filter(chosen::startsWith).isPresent()) {
                    path.setText(
                            chosen.equals(base.get())
                                    ? "."
                                    : base.get().relativize(chosen).toString().replace(File.separatorChar, '/'));
                } else {
                    roots.setSelectedIndex(0);
                    path.setText(chosen.toString());
                }
            }
        });
        panel.add(roots, BorderLayout.NORTH);
        panel.add(path);
        panel.add(browse, BorderLayout.EAST);
    }

    /** The folder that the path is relative to, if that is the workflow or its data area. */
    private Optional<Path> base() {
        String root = roots.getItemAt(roots.getSelectedIndex()).specifier.orElse("");
        return workflow.filter(any -> root.startsWith("knime.workflow"))
                .map(own -> root.endsWith(".data") ? own.resolve("data") : own);
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void show(Object value, InputTables inputs) {
        workflow = Optional.ofNullable(NodeContext.getContext())
                .map(NodeContext::getWorkflowManager)
                .map(NodeContainer::getNodeContainerDirectory)
                .map(folder -> folder.getFile().toPath().toAbsolutePath());
        FSLocation location = (FSLocation) value;
        path.setText(location.getPath());
        int known = IntStream.range(0, roots.getItemCount())
                .filter(i -> roots.getItemAt(i).category.equals(location.getFileSystemCategory())
                        && roots.getItemAt(i).specifier.equals(location.getFileSystemSpecifier()))
                .findFirst()
                .orElse(roots.getItemCount());
        if (known == roots.getItemCount()) {
            roots.addItem(new Root(
                    location.getFileSystemSpecifier().orElse(location.getFileSystemCategory()),
                    location.getFileSystemCategory(),
                    location.getFileSystemSpecifier()));
        }
        roots.setSelectedIndex(known);
    }

    @Override
    public Object value() {
        Root root = roots.getItemAt(roots.getSelectedIndex());
        return new FSLocation(
                root.category, root.specifier.orElse(null), path.getText().strip());
    }
}
