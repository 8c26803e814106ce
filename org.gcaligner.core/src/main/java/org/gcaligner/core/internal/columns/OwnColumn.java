package org.gcaligner.core.internal.columns;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.PeakColumns;

/** The columns that our steps give a table of peaks. Users have stored their names, so those never change. docs/architecture.md says how to add one. */
public enum OwnColumn {
    SAMPLE(Type.TEXT, Of.SAMPLE, Step.READ),
    RT(Type.NUMBER, Of.PEAK, Step.READ),
    AREA(Type.NUMBER, Of.PEAK, Step.READ),
    HEIGHT(Type.NUMBER, Of.PEAK, Step.INTEGRATE),
    START(Type.NUMBER, Of.PEAK, Step.INTEGRATE),
    END(Type.NUMBER, Of.PEAK, Step.INTEGRATE),
    SIGNAL_TO_NOISE(Type.NUMBER, Of.PEAK, Step.INTEGRATE),
    /** Headed "flags" until the aligner takes that name. */
    INPUT_FLAGS(Type.TEXT, Of.PEAK, Step.INTEGRATE),
    SPECTRUM(Type.TEXT, Of.PEAK, Step.INTEGRATE),
    QUANT_ION(Type.NUMBER, Of.PEAK, Step.INTEGRATE),
    RI(Type.NUMBER, Of.PEAK, Step.KOVATS, RT),
    FEATURE(Type.TEXT, Of.FEATURE, Step.ALIGN),
    CORRECTED_RT(Type.NUMBER, Of.PEAK, Step.ALIGN, RT),
    CORRECTED_RI(Type.NUMBER, Of.PEAK, Step.ALIGN, RI),
    DRIFT(Type.NUMBER, Of.PEAK, Step.ALIGN, RT),
    CONFIDENCE(Type.NUMBER, Of.PEAK, Step.ALIGN, FEATURE),
    /** Holds the flags of the peak, of its feature and of its sample. */
    FLAGS(Type.TEXT, Of.PEAK, Step.ALIGN, FEATURE),
    AMOUNT(Type.NUMBER, Of.PEAK, Step.QUANTIFY, AREA, FEATURE),
    AMOUNT_BASIS(Type.TEXT, Of.FEATURE, Step.QUANTIFY, FEATURE),
    AMOUNT_FLAGS(Type.TEXT, Of.PEAK, Step.QUANTIFY, AMOUNT);

    /** What an input's column gets before its name when one of ours takes that. */
    public static final String DISPLACED = "input_";

    /** What its cells hold. */
    public enum Type {
        TEXT,
        NUMBER
    }

    /** What a value describes. */
    public enum Of {
        PEAK,
        FEATURE,
        SAMPLE
    }

    public final Type type;
    public final Of of;
    public final Step step;

    private final String header = name().toLowerCase(Locale.ROOT);

    // The list is immutable.
    @SuppressWarnings("ImmutableEnumChecker")
    private final List<OwnColumn> sources;

    OwnColumn(Type type, Of of, Step step, OwnColumn... derivedFrom) {
        this.type = type;
        this.of = of;
        this.step = step;
        sources = List.of(derivedFrom);
    }

    public static List<OwnColumn> madeBy(Step step) {
        return Arrays.stream(values()).filter(column -> column.step == step).toList();
    }

    public static List<String> headers(Collection<OwnColumn> columns) {
        return columns.stream().map(OwnColumn::header).toList();
    }

    /** Our column that stands under a header, among the table's others. An instrument's "amount" or a plant's "height" is none of ours. */
    public static Optional<OwnColumn> headed(String header, List<String> headers) {
        for (OwnColumn column : values()) {
            int place = column.in(headers);
            if (place >= 0 && headers.get(place).equals(header)) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }

    public static OwnColumn corrected(Axis axis) {
        return axis == Axis.RT ? CORRECTED_RT : CORRECTED_RI;
    }

    public String header() {
        return header;
    }

    public Attribute attribute() {
        return new Attribute(header(), type == Type.NUMBER);
    }

    /** Whether a peak holds it among its attributes. The others are fields of the peak or of the alignment, which compute them anew. */
    public boolean isCarried() {
        return step == Step.INTEGRATE || step == Step.QUANTIFY;
    }

    boolean isDerivedFrom(Set<OwnColumn> columns) {
        return sources.stream().anyMatch(source -> columns.contains(source) || source.isDerivedFrom(columns));
    }

    /** Its place among these headers, or -1. A common word counts as ours only beside a column that nobody else has. */
    public int in(List<String> headers) {
        int place = headers.indexOf(header());
        return switch (this) {
            case INPUT_FLAGS ->
                place >= 0 || headers.contains(FEATURE.header()) ? place : headers.indexOf(FLAGS.header());
            case HEIGHT, START, END -> headers.contains(SIGNAL_TO_NOISE.header()) ? place : -1;
            case AMOUNT, AMOUNT_BASIS, AMOUNT_FLAGS -> headers.containsAll(headers(madeBy(step))) ? place : -1;
            default -> place;
        };
    }

    /** Its place among a peak's attributes, or -1. */
    public int in(PeakColumns columns) {
        return in(columns.attributeNames());
    }
}
