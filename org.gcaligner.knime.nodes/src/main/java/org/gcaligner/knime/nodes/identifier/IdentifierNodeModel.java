package org.gcaligner.knime.nodes.identifier;

import java.io.IOException;
import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.identify.Identification;
import org.gcaligner.core.identify.Identifier;
import org.gcaligner.core.identify.LibraryEntry;
import org.gcaligner.io.AlignedPeaks;
import org.gcaligner.io.Libraries;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.layout.NamingLayouts;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;

final class IdentifierNodeModel extends TableNodeModel<IdentifierParameters> {
    IdentifierNodeModel(NodeSetup<IdentifierParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(IdentifierParameters settings, InputTables inputs, Results results) {
        settings.identifier();
        if (!inputs.connected(1)) {
            settings.library.check();
        }
        set(read(inputs), List.of(), inputs, results);
    }

    @Override
    protected void compute(IdentifierParameters settings, InputTables inputs, Results results, Progress progress)
            throws IOException {
        Alignment alignment = read(inputs);
        List<LibraryEntry> library = inputs.connected(1)
                ? Libraries.read(inputs.grid(1), settings.options())
                : settings.library.read(
                        inputs,
                        paths -> Libraries.read(
                                paths.get(0), settings.options(), results.warnings(), progress.part(0, 0.4)));
        List<Identification> found = settings.identifier().identify(alignment, library, progress.part(0.4, 1));
        set(alignment, found, inputs, results);
        results.warnings().addAll(settings.identifier().warnings(alignment, library, found));
        results.methods().add(Methods.identification(settings.identifier(), library.size(), found));
        results.summaries().add(Libraries.summary(library));
        results.warnings().addAll(alignment.warnings());
    }

    private static Alignment read(InputTables inputs) {
        return PeakFiles.isLong(inputs.columns(0), ReadOptions.DEFAULT)
                ? AlignedPeaks.readOrSingleRun(AlignedInput.peaks(inputs).read())
                : AlignedInput.read(inputs);
    }

    private static void set(Alignment read, List<Identification> found, InputTables inputs, Results results) {
        Alignment named = Identifier.named(read, found);
        results.set(0, AlignedInput.write(read, named, inputs, List.of()));
        results.set(1, NamingLayouts.identifications(found));
        if (results.wants(2)) {
            results.set(2, AlignedInput.spectra(named, results));
        }
    }
}
