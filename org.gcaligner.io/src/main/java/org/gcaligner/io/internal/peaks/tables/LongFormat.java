package org.gcaligner.io.internal.peaks.tables;

import java.util.List;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;

/** A table with a row per peak. */
public final class LongFormat implements Format {
    @Override
    public String name() {
        return "a row per peak";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return LongTable.findHeader(source.grid(), reading.options()).isPresent();
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        return LongTable.read(
                LongTable.findHeader(source.grid(), reading.options()).orElseThrow(), reading);
    }
}
