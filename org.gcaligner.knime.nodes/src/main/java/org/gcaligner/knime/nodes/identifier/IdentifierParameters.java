package org.gcaligner.knime.nodes.identifier;

import org.gcaligner.core.identify.Identifier;
import org.gcaligner.knime.nodes.common.AtMostOne;
import org.gcaligner.knime.nodes.files.ReferenceFile;
import org.gcaligner.knime.nodes.webui.InternalChooser;
import org.gcaligner.knime.nodes.webui.PublicChooser;
import org.gcaligner.knime.nodes.webui.TypedChooser;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;

/** The dialog. Saved workflows store the fields by name. A subclass per file chooser adds the library. */
@LoadDefaultsForAbsentFields
abstract class IdentifierParameters implements NodeParameters {
    @Widget(title = "Least score", description = "A feature whose best entry scores less gets no name.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = AtMostOne.class)
    @Layout(Matching.class)
    double leastScore = Identifier.DEFAULT.leastScore();

    @Widget(
            title = "Index tolerance",
            description = "How far a retention index may be off. With a good spectrum, twice that.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(Matching.class)
    double indexTolerance = Identifier.DEFAULT.indexTolerance();

    Identifier identifier() {
        return new Identifier(leastScore, indexTolerance);
    }

    @Section(title = "Matching")
    interface Matching {}

    abstract ReferenceFile library();

    @LoadDefaultsForAbsentFields
    static final class WithPublic extends IdentifierParameters {
        PublicChooser.Reference library = new PublicChooser.Reference();

        @Override
        ReferenceFile library() {
            return library;
        }
    }

    @LoadDefaultsForAbsentFields
    static final class WithInternal extends IdentifierParameters {
        InternalChooser.Reference library = new InternalChooser.Reference();

        @Override
        ReferenceFile library() {
            return library;
        }
    }

    @LoadDefaultsForAbsentFields
    static final class WithTyped extends IdentifierParameters {
        TypedChooser.Reference library = new TypedChooser.Reference();

        @Override
        ReferenceFile library() {
            return library;
        }
    }
}
