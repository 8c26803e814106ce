package org.gcaligner.io.internal.peaks.vendors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.Section;
import org.gcaligner.io.table.Grid;

/** Thermo Isodat's export of a GC-IRMS sequence: a row per peak, with times in seconds. */
public final class Isodat implements Format {
    private static final String SAMPLE = "Identifier 1";
    private static final String AREA = "Area All";

    @Override
    public String name() {
        return "Isodat";
    }

    private static Optional<Header> header(Grid grid) {
        return Header.find(
                grid,
                names -> Role.named(names, "Rt") >= 0
                        && Math.max(Role.named(names, SAMPLE), Role.named(names, AREA)) >= 0);
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return header(source.grid()).isPresent();
    }

    /** A sample is often injected several times under one identifier, so a run also ends where its number or file changes, or its times start again. */
    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        Header header = header(source.grid()).orElseThrow();
        Grid grid = header.grid();
        ReadOptions chosen = reading.options();
        String area = Stream.of(chosen.areaColumn(), AREA, "Area 44", "Area 2", "Area 28")
                .filter(name -> !name.isEmpty() && (name.equals(chosen.areaColumn()) || header.column(name) >= 0))
                .findFirst()
                .orElse("");
        int sample = header.column(chosen.sampleColumn().isEmpty() ? SAMPLE : chosen.sampleColumn());
        int time = header.column("Rt");
        Reading own = reading.with(chosen.withColumns(
                        sample < 0 ? chosen.sampleColumn() : header.names().get(sample), "Rt", area)
                .withTimeUnit(
                        chosen.timeUnit() == ReadOptions.TimeUnit.DETECT
                                ? ReadOptions.TimeUnit.SECONDS
                                : chosen.timeUnit()));
        int[] keys = IntStream.concat(
                        IntStream.of(sample),
                        Stream.of("Analysis", "FileHeader: Filename", "Time Code")
                                .mapToInt(header::column))
                .filter(column -> column >= 0)
                .toArray();
        List<Section> runs = new ArrayList<>();
        int above = -1;
        for (int row : header.rowsWithoutTotal()) {
            int last = above;
            if (last < 0
                    || Arrays.stream(keys)
                            .anyMatch(column -> !grid.text(row, column).equals(grid.text(last, column)))
                    || (keys.length < 2
                            && Notation.parseEither(grid.cell(row, time))
                                    < Notation.parseEither(grid.cell(last, time)))) {
                runs.add(new Section(grid.source(), header.names()));
            }
            if (!grid.texts(row).equals(header.names())) {
                runs.get(runs.size() - 1).add(() -> grid.rowName(row), grid.texts(row));
            }
            above = row;
        }
        return runs.stream().map(run -> run.read(own)).toList();
    }
}
