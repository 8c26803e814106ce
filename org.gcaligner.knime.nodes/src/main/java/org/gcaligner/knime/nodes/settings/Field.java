package org.gcaligner.knime.nodes.settings;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.gcaligner.core.BadInputException;
import org.gcaligner.knime.nodes.common.InputTables;
import org.jspecify.annotations.Nullable;

/** One setting of a node: how it is stored and shown, and its value. */
public final class Field<T> {
    /** How a value is entered. */
    public enum Kind {
        FLAG,
        WHOLE,
        NUMBER,
        TEXT,
        /** Several lines of text. */
        LINES,
        /** One constant of an enum. */
        CHOICE,
        /** One of the texts that the inputs offer. */
        PICK,
        /** Any number of those, stored as lines. */
        PICKS,
        FILE,
        FOLDER,
        /** KNIME's list of included and excluded columns, over the first input's numbers. */
        COLUMNS
    }

    /** The numbers that the dialog lets through. */
    public enum Range {
        ANY,
        NOT_NEGATIVE,
        POSITIVE,
        SHARE
    }

    private final String key;
    private final Kind kind;
    private final Class<T> type;
    private final String title;
    private final String help;
    private final T initial;
    private T whenAbsent;
    private T value;
    private String section = "";
    private boolean advanced;
    private Range range = Range.ANY;
    private @Nullable T suggestion;
    private @Nullable Condition condition;
    private List<String> labels = List.of();
    private BiFunction<InputTables, String, List<String>> offer = (inputs, other) -> List.of();
    private @Nullable Field<String> offerDependsOn;

    Field(String key, Kind kind, Class<T> type, T initial, String title, String help) {
        this.key = key;
        this.kind = kind;
        this.type = type;
        this.title = title;
        this.help = help;
        this.initial = initial;
        whenAbsent = initial;
        value = initial;
    }

    /** Starts a section of the dialog, which the following fields are in too. */
    public Field<T> under(String heading) {
        section = heading;
        return this;
    }

    public Field<T> advanced() {
        advanced = true;
        return this;
    }

    public Field<T> within(Range allowed) {
        range = allowed;
        return this;
    }

    /** The user can switch it off, which is stored as 0 or as empty text. Takes the value that it has when switched on. */
    public Field<T> optional(T suggested) {
        suggestion = suggested;
        return this;
    }

    /** What a node gets that was saved before this setting existed, so that it does what it did then. */
    public Field<T> releasedAs(T earlier) {
        whenAbsent = earlier;
        return this;
    }

    /** With any earlier condition, both must hold. */
    public Field<T> shownIf(Condition shown) {
        condition = condition == null ? shown : new Condition.Both(condition, shown);
        return this;
    }

    Field<T> labelled(List<String> words) {
        labels = words;
        return this;
    }

    Field<T> offering(BiFunction<InputTables, String, List<String>> choices, @Nullable Field<String> other) {
        offer = choices;
        offerDependsOn = other;
        return this;
    }

    /** Holds when this choice has one of the values. */
    @SafeVarargs
    public final Condition is(T... values) {
        Set<String> names = new LinkedHashSet<>();
        for (T own : values) {
            names.add(((Enum<?>) own).name());
        }
        return new Condition.Is(this, names);
    }

    public T get() {
        return value;
    }

    /** A text's lines, without blank ones. */
    public List<String> lines() {
        return value.toString()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** A choice takes its constant or that constant's name. */
    public void set(Object other) {
        value = type.cast(
                kind == Kind.CHOICE
                        ? type.getEnumConstants()[
                                constants()
                                        .indexOf(
                                                other instanceof Enum<?> constant ? constant.name() : other.toString())]
                        : other);
    }

    T whenAbsent() {
        return whenAbsent;
    }

    void setAsReleased() {
        value = whenAbsent;
    }

    /** What is stored for an optional setting that is switched off. */
    public Object off() {
        return kind == Kind.WHOLE ? (Object) 0 : kind == Kind.NUMBER ? (Object) 0.0 : "";
    }

    /** A choice's names, in the order of its {@link #labels}. */
    public List<String> constants() {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> ((Enum<?>) constant).name())
                .toList();
    }

    public List<String> labels() {
        return !labels.isEmpty()
                ? labels
                : constants().stream()
                        .map(name -> name.charAt(0)
                                + name.substring(1).toLowerCase(Locale.ROOT).replace('_', ' '))
                        .toList();
    }

    /** Takes the value of the field that the offer depends on. An input that cannot be read offers nothing, and says why when the node is configured. */
    public List<String> offer(InputTables inputs, String other) {
        try {
            return offer.apply(inputs, other).stream().distinct().toList();
        } catch (BadInputException e) {
            return List.of();
        }
    }

    public Optional<Field<String>> offerDependsOn() {
        return Optional.ofNullable(offerDependsOn);
    }

    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    /** Empty for a setting that the node keeps for itself. */
    public String title() {
        return title;
    }

    /** As XHTML. */
    public String help() {
        return help;
    }

    public T initial() {
        return initial;
    }

    public String section() {
        return section;
    }

    public boolean isAdvanced() {
        return advanced;
    }

    public Range range() {
        return range;
    }

    /** Empty unless the setting is optional. */
    public Optional<T> suggestion() {
        return Optional.ofNullable(suggestion);
    }

    public Optional<Condition> condition() {
        return Optional.ofNullable(condition);
    }
}
