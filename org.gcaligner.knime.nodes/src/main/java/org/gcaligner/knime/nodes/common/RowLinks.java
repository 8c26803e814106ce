package org.gcaligner.knime.nodes.common;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.RowKey;
import org.knime.core.node.property.hilite.HiLiteMapper;

/** The rows of an input that each row of an output comes from, so that a selection reaches just those. */
final class RowLinks implements HiLiteMapper {
    final int input;

    private final Map<RowKey, List<RowKey>> sources = new HashMap<>();

    RowLinks(int input) {
        this.input = input;
    }

    void add(RowKey row, List<RowKey> own) {
        if (!own.isEmpty()) {
            sources.put(row, List.copyOf(own));
        }
    }

    @Override
    public @Nullable Set<RowKey> getKeys(RowKey row) {
        List<RowKey> own = sources.get(row);
        return own == null ? null : Set.copyOf(own);
    }

    @Override
    public Set<RowKey> keySet() {
        return Collections.unmodifiableSet(sources.keySet());
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(input);
        out.writeInt(sources.size());
        for (Map.Entry<RowKey, List<RowKey>> link : sources.entrySet()) {
            out.writeUTF(link.getKey().getString());
            out.writeInt(link.getValue().size());
            for (RowKey source : link.getValue()) {
                out.writeUTF(source.getString());
            }
        }
    }

    static RowLinks read(DataInputStream in) throws IOException {
        RowLinks links = new RowLinks(in.readInt());
        for (int rows = in.readInt(); rows > 0; rows--) {
            RowKey row = new RowKey(in.readUTF());
            List<RowKey> own = new ArrayList<>();
            for (int count = in.readInt(); count > 0; count--) {
                own.add(new RowKey(in.readUTF()));
            }
            links.add(row, own);
        }
        return links;
    }
}
