package org.gcaligner.io.internal.peaks.format;

import java.util.List;
import org.gcaligner.core.peaks.PeakTable;

/** One way of writing peak tables. */
public interface Format {
    /** As users know it. */
    String name();

    /** Whether the source is meant to be in this format. It may be damaged all the same. */
    boolean recognises(Source source, Reading reading);

    /** One table per run, or one for all. */
    List<PeakTable> read(Source source, Reading reading);
}
