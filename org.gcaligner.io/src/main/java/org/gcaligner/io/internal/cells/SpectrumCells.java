package org.gcaligner.io.internal.cells;

import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.io.table.Grid;

/** Reads a cell that holds a spectrum. */
public final class SpectrumCells {
    private SpectrumCells() {}

    /** The column may be missing. */
    public static Spectrum read(Grid grid, int row, int column) {
        return Notation.isMissing(grid.cell(row, column))
                ? Spectrum.NONE
                : Spectrum.parse(grid.text(row, column))
                        .orElseThrow(() -> grid.refuse(
                                row,
                                column,
                                "this is no spectrum. Write it like 43:999 58:270, or leave the cell empty."));
    }
}
