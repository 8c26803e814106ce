package org.gcaligner.knime.nodes.integrator;

import java.io.IOException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.trace.Deconvolver;
import org.gcaligner.io.IntegratedRuns;
import org.gcaligner.io.TraceFiles;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;

final class IntegratorNodeModel extends TableNodeModel<IntegratorParameters> {
    IntegratorNodeModel(NodeSetup<IntegratorParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(IntegratorParameters settings, InputTables inputs, Results results) {
        settings.integrator();
        settings.files.check(inputs);
    }

    @Override
    protected void compute(IntegratorParameters settings, InputTables inputs, Results results, Progress progress)
            throws IOException {
        IntegratedRuns runs = settings.files.read(inputs, paths -> {
            TraceFiles files =
                    new TraceFiles(paths, settings.traces.options().withBrokenSkipped(settings.skipBroken.get()));
            IntegratedRuns integrated = settings.deconvolve.get()
                    ? IntegratedRuns.of(files, new Deconvolver(settings.integrator()), true, progress)
                    : IntegratedRuns.of(files, settings.integrator(), true, progress);
            results.summaries().add(files.summary());
            return integrated;
        });
        results.set(0, PeakLayouts.longPeaks(runs.peaks()));
        results.warnings().addAll(runs.peaks().warnings());
        results.methods().add(Methods.integration(settings.integrator(), settings.deconvolve.get(), runs.peaks()));
        results.setReport(runs::report);
    }
}
