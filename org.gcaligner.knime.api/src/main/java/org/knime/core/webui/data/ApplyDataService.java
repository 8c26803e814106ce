package org.knime.core.webui.data;

import java.io.IOException;

@SuppressWarnings("UnusedTypeParameter") // KNIME uses it in members that we do not call.
public final class ApplyDataService<D> {
    public static native ApplyDataServiceBuilder<String> builder(Applier<String> applier);

    public interface Applier<D> {
        void apply(D data) throws IOException;
    }

    public static final class ApplyDataServiceBuilder<D> {
        public native ApplyDataService<D> build();
    }
}
