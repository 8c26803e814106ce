package org.knime.core.data;

import java.util.Set;
import org.jspecify.annotations.Nullable;

public final class DataColumnDomain {
    public native @Nullable Set<DataCell> getValues();
}
