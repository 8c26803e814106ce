package org.gcaligner.core.peaks;

import java.util.List;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;

/**
 * The columns of a peak table.
 *
 * @param areaPosition how many attributes stand before the area in a sample's block of the wide layout; {@link #NO_AREA} if the input has no area column
 * @param indexed whether the peaks have retention indices
 * @param nameColumn the attribute with the compounds' names; empty to find it by its header
 */
public record PeakColumns(List<Attribute> attributes, int areaPosition, boolean indexed, String nameColumn) {
    public static final int NO_AREA = -1;
    public static final PeakColumns TIME_AND_AREA = new PeakColumns(List.of(), 0, false);

    public PeakColumns {
        attributes = List.copyOf(attributes);
    }

    public PeakColumns(List<Attribute> attributes, int areaPosition, boolean indexed) {
        this(attributes, areaPosition, indexed, "");
    }

    public PeakColumns withIndices() {
        return new PeakColumns(attributes, areaPosition, true, nameColumn);
    }

    public List<String> attributeNames() {
        return attributes.stream().map(Attribute::name).toList();
    }

    /** The position of the named attribute among a peak's attributes. */
    public int position(String name) {
        List<String> names = attributeNames();
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).equalsIgnoreCase(name) && (names.get(i).equals(name) || !names.contains(name))) {
                return i;
            }
        }
        throw new BadInputException("The peaks have no column '" + name + "'. Besides sample, rt and area they have "
                + (Attribute.visible(names).isEmpty() ? "none" : Text.some(Attribute.visible(names)))
                + ". Choose one that they have.");
    }
}
