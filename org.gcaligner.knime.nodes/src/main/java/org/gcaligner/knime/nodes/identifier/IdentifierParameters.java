package org.gcaligner.knime.nodes.identifier;

import org.gcaligner.core.identify.Identifier;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.knime.nodes.files.OneFile;
import org.gcaligner.knime.nodes.settings.Condition;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class IdentifierParameters extends Parameters {
    final OneFile library = group(
            "library",
            new OneFile("Library", "An MSP or JCAMP-DX file, or a table of names with indices or spectra."),
            Condition.unconnected(1));

    final Field<Double> leastScore = number(
                    "leastScore",
                    Identifier.DEFAULT.leastScore(),
                    "Minimum score",
                    "A feature whose best entry scores less gets no name.")
            .within(Field.Range.SHARE)
            .under("Matching");

    final Field<Double> indexTolerance = number(
                    "indexTolerance",
                    Identifier.DEFAULT.indexTolerance(),
                    "Index tolerance",
                    "How far a retention index may be off. With a good spectrum, twice that.")
            .within(Field.Range.POSITIVE);

    final Field<ReadOptions.ColumnType> columnType = choice(
            "columnType",
            ReadOptions.ColumnType.UNSTATED,
            "Column type",
            "Whose retention indices to take, where the library lists them for several kinds of column. If none is stated, those of a slightly polar one are taken.",
            "Not stated",
            "Slightly polar (DB-5)",
            "Non-polar (DB-1)",
            "Polar (wax)");

    ReadOptions options() {
        return ReadOptions.DEFAULT.withColumnType(columnType.get());
    }

    Identifier identifier() {
        return new Identifier(leastScore.get(), indexTolerance.get());
    }
}
