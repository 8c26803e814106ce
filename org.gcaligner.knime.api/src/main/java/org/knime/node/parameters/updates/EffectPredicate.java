package org.knime.node.parameters.updates;

public interface EffectPredicate {
    EffectPredicate and(EffectPredicate other);

    EffectPredicate or(EffectPredicate other);
}
