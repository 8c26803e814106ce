package org.knime.core.node.property.hilite;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.RowKey;

public interface HiLiteMapper {
    @Nullable
    Set<RowKey> getKeys(RowKey key);

    Set<RowKey> keySet();
}
