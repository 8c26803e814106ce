package org.gcaligner.knime.nodes.webui;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.io.internal.steps.MethodsText;
import org.gcaligner.io.report.Reports;
import org.gcaligner.io.table.OutputFiles;
import org.gcaligner.knime.nodes.common.DialogWords;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.common.Selections;
import org.gcaligner.knime.nodes.common.Wiring;
import org.gcaligner.knime.nodes.files.Locations;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;
import org.gcaligner.knime.nodes.settings.Storage;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;

/** Keeps a node's parameters and report, converts its tables, and turns our errors and progress into KNIME's. */
public abstract class TableNodeModel<P extends Parameters> extends NodeModel {
    private static final String REPORT_FILE = "report.html.gz";
    private static final double COMPUTING_SHARE = 0.9;

    private static final String METHODS_VARIABLE = "gc_methods";
    private static final String SUMMARY_VARIABLE = "gc_read_summary";

    private final NodeInfo info;
    private final Supplier<P> defaults;
    /** For each output that the node describes: its place in this instance, or -1 if the user has not added it. */
    private final int[] outputs;

    private final Selections selections;
    private P parameters;
    /** While {@link #remember} runs: the settings as the user gave them, and not as flow variables overrule them. */
    private volatile @Nullable NodeSettings remembering;

    private volatile @Nullable Supplier<String> report;

    protected TableNodeModel(NodeSetup<P> setup) {
        super(setup.ports().getInputPorts(), setup.ports().getOutputPorts());
        info = setup.info();
        defaults = setup.parameters();
        Map<String, int[]> places = setup.ports().getOutputPortLocation();
        outputs = IntStream.range(0, info.outputs().size())
                .map(port -> info.outputs().get(port).isAdded()
                        ? Arrays.stream(places.getOrDefault(
                                        info.outputs().get(port).name(), new int[0]))
                                .findFirst()
                                .orElse(-1)
                        : port)
                .toArray();
        selections = new Selections(setup.ports().getOutputPorts().length);
        parameters = defaults.get();
    }

    /** Checks what can be checked on inputs without rows, and sets the outputs whose columns do not depend on the rows. */
    protected abstract void preview(P settings, InputTables inputs, Results results);

    protected abstract void compute(P settings, InputTables inputs, Results results, Progress progress)
            throws IOException;

    @Override
    protected final @Nullable PortObjectSpec[] configure(@Nullable PortObjectSpec[] specs)
            throws InvalidSettingsException {
        try {
            InputTables inputs = InputTables.ofSpecs(names(), specs);
            Results results = new Results(outputs);
            Wiring.check(names(), inputs);
            preview(parameters, inputs, results);
            return results.specs();
        } catch (BadInputException e) {
            throw new InvalidSettingsException(worded(String.valueOf(e.getMessage())), e);
        }
    }

    @Override
    protected final PortObject[] execute(@Nullable PortObject[] tables, ExecutionContext context)
            throws IOException, CanceledExecutionException {
        Progress progress = fraction -> {
            context.setProgress(Math.min(1, fraction));
            try {
                context.checkCanceled();
            } catch (CanceledExecutionException e) {
                throw new CancellationException();
            }
        };
        try {
            InputTables inputs = InputTables.ofTables(names(), tables, progress.part(0, 0));
            Results results = new Results(outputs);
            Wiring.check(names(), inputs);
            compute(parameters, inputs, results, progress.part(0, COMPUTING_SHARE));
            BufferedDataTable[] written = results.tables(context, selections, progress.part(COMPUTING_SHARE, 1));
            if (!results.warnings().isEmpty()) {
                setWarningMessage(
                        results.warnings().stream().distinct().map(this::worded).collect(Collectors.joining("\n")));
            }
            if (!results.summaries().isEmpty()) {
                getLogger().info(String.join(" ", results.summaries()));
                pushFlowVariableString(SUMMARY_VARIABLE, String.join(" ", results.summaries()));
            }
            results.variables().forEach(this::push);
            String methods = MethodsText.joined(earlierMethods(), results.methods());
            if (!results.methods().isEmpty()) {
                pushFlowVariableString(METHODS_VARIABLE, methods);
            }
            Supplier<String> page = results.report();
            report = page == null ? null : () -> Reports.withMethods(page.get(), methods);
            writeReport(inputs);
            return written;
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        } catch (BadInputException e) {
            throw new BadInputException(worded(String.valueOf(e.getMessage())), e);
        }
    }

    private void push(String name, Object value) {
        if (value instanceof Double number) {
            pushFlowVariableDouble(name, number);
        } else {
            pushFlowVariableString(name, value.toString());
        }
    }

    private String earlierMethods() {
        try {
            return peekFlowVariableString(METHODS_VARIABLE);
        } catch (NoSuchElementException e) {
            // No node before this one has given any.
            return "";
        }
    }

    private void writeReport(InputTables inputs) throws IOException {
        String path = parameters.fields().stream()
                .filter(field -> field.key().equals(Parameters.REPORT_FILE))
                .map(field -> field.get().toString())
                .findFirst()
                .orElse("");
        Locations.readLines(path, inputs, files -> {
            try (OutputFiles written = new OutputFiles()) {
                files.forEach(file -> written.prepare(file, OutputFiles.text(report())));
                return written.commit(List.of());
            }
        });
    }

    /** Changes a text among the node's own settings while it executes, so that the workflow is saved with it. */
    protected final void remember(Field<String> field, String text) {
        NodeContainer node = NodeContext.getContext().getNodeContainer();
        try {
            NodeSettings stored = node.getNodeSettings().getNodeSettings("model");
            stored.addString(field.key(), text);
            field.set(text);
            remembering = stored;
            node.getParent().saveNodeSettingsToDefault(node.getID());
        } catch (InvalidSettingsException e) {
            throw new IllegalStateException(e);
        } finally {
            remembering = null;
        }
    }

    private String worded(String message) {
        return DialogWords.in(message, parameters);
    }

    @Override
    protected final void setInHiLiteHandler(int port, @Nullable HiLiteHandler handler) {
        selections.connect(port, handler);
    }

    @Override
    protected final HiLiteHandler getOutHiLiteHandler(int port) {
        return selections.handler(port);
    }

    @Override
    protected final void onDispose() {
        selections.disconnect();
    }

    private List<String> names() {
        return info.inputs().stream()
                .filter(port -> port.kind() != NodeInfo.Kind.FILE_SYSTEM)
                .map(NodeInfo.Port::name)
                .toList();
    }

    /** Empty unless the node's view can change it. */
    protected Optional<ViewSetting> viewSetting() {
        return Optional.empty();
    }

    final Selections selections() {
        return selections;
    }

    final String report() {
        Supplier<String> page = report;
        return page == null ? "<!DOCTYPE html><p>Execute the node to see its report.</p>" : page.get();
    }

    @Override
    protected final void reset() {
        report = null;
        selections.clear();
    }

    @Override
    protected final void saveSettingsTo(NodeSettingsWO settings) {
        NodeSettings stored = remembering;
        if (stored == null) {
            Storage.save(parameters, settings);
        } else {
            stored.copyTo(settings);
        }
    }

    /** Values are judged in {@link #configure}, so that a saved workflow always opens. */
    @Override
    protected final void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
        Storage.load(defaults.get(), settings);
    }

    @Override
    protected final void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException {
        P loaded = defaults.get();
        Storage.load(loaded, settings);
        parameters = loaded;
    }

    @Override
    protected final void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
        selections.save(folder.toPath());
        if (report != null) {
            try (OutputStream out =
                    new GZIPOutputStream(Files.newOutputStream(folder.toPath().resolve(REPORT_FILE)))) {
                out.write(report().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    @Override
    protected final void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
        selections.load(folder.toPath());
        Path file = folder.toPath().resolve(REPORT_FILE);
        if (Files.exists(file)) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
                String html = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                report = () -> html;
            }
        }
    }
}
