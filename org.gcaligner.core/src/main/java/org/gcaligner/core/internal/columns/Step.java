package org.gcaligner.core.internal.columns;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The steps that make or change a table of peaks. */
public enum Step {
    READ("reading"),
    INTEGRATE("integration"),
    KOVATS("the retention indices"),
    ALIGN("alignment"),
    EDIT("the corrections"),
    FILL("gap filling"),
    REFIT("the refit"),
    FILTER("the subtraction of the blanks"),
    QUANTIFY("quantifying");

    /** What a message calls the change that it made. */
    public final String change;

    Step(String change) {
        this.change = change;
    }

    /** The columns that it writes, in some rows or in all. */
    public Set<OwnColumn> writes() {
        Set<OwnColumn> columns = EnumSet.noneOf(OwnColumn.class);
        columns.addAll(OwnColumn.madeBy(this == FILL || this == REFIT ? INTEGRATE : this));
        switch (this) {
            case EDIT -> columns.add(OwnColumn.FEATURE);
            case FILL, REFIT -> columns.addAll(List.of(OwnColumn.RT, OwnColumn.AREA, OwnColumn.RI, OwnColumn.FEATURE));
            case FILTER -> columns.add(OwnColumn.AREA);
            default -> {}
        }
        return columns;
    }

    /** Those that it writes, and those that it outdates. */
    public Set<OwnColumn> changes() {
        Set<OwnColumn> columns = writes();
        columns.addAll(outdates());
        return columns;
    }

    /** The columns of other steps that no longer hold where this one has written. */
    public List<OwnColumn> outdates() {
        Set<OwnColumn> written = writes();
        List<OwnColumn> outdated = new ArrayList<>();
        for (OwnColumn column : OwnColumn.values()) {
            if (column.isCarried() && !written.contains(column) && column.isDerivedFrom(written)) {
                outdated.add(column);
            }
        }
        return outdated;
    }
}
