package org.knime.node.parameters.widget.number;

public interface NumberInputWidgetValidation {
    abstract class MaxValidation {
        protected abstract double getMax();
    }
}
