package org.gcaligner.core.peaks;

import java.util.List;
import org.gcaligner.core.BadInputException;

/**
 * One integrated peak.
 *
 * @param rt the retention time, in minutes; NaN in a table that has only names or indices
 * @param area NaN where unknown
 * @param ri the retention index; NaN where unknown
 * @param attributes the input's other cells, in the order of {@link PeakColumns#attributes()}; empty text where missing
 */
public record Peak(double rt, double area, double ri, List<String> attributes) {
    public Peak {
        boolean otherwiseKnown = Double.isFinite(ri) || !attributes.isEmpty();
        if (Double.isInfinite(rt) || (Double.isNaN(rt) && !otherwiseKnown)) {
            throw new BadInputException("A peak's retention time is " + rt + ". Give every peak a finite time.");
        }
        attributes = List.copyOf(attributes);
    }

    public static Peak of(double rt, double area) {
        return new Peak(rt, area, Double.NaN, List.of());
    }

    public Peak withRt(double time) {
        return new Peak(time, area, ri, attributes);
    }

    public Peak withArea(double newArea) {
        return new Peak(rt, newArea, ri, attributes);
    }

    public Peak withIndex(double index) {
        return new Peak(rt, area, index, attributes);
    }

    public Peak withAttributes(List<String> cells) {
        return new Peak(rt, area, ri, cells);
    }
}
