package org.gcaligner.core.compounds;

import java.util.Optional;

/**
 * What a compound's name says about it.
 *
 * @param chainLength the carbons of the main chain, as the name counts them: 27 for 3-MeC27, 16 for methyl palmitate
 */
public record Structure(String compoundClass, int chainLength, int doubleBonds, int branches) {
    /** Takes whether a bare C18:1 is a fatty acid and no alkene. A mixture counts if its parts have one structure. */
    public static Optional<Structure> ofName(String name, boolean fattyAcids) {
        return StructureNames.parse(name, fattyAcids);
    }
}
