package org.gcaligner.io.internal.peaks.tables;

import java.util.List;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;

/** A table with a block of columns per sample. */
public final class WideFormat implements Format {
    @Override
    public String name() {
        return "a block per sample";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        ReadOptions.Layout layout = reading.options().layout();
        return layout == ReadOptions.Layout.WIDE
                || (layout == ReadOptions.Layout.DETECT
                        && WideTable.isOne(
                                source.grid(), LongTable.findHeader(source.grid(), reading.options()), reading));
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        return List.of(WideTable.read(source.grid(), LongTable.findHeader(source.grid(), reading.options()), reading));
    }
}
