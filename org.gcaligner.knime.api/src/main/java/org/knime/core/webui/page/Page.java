package org.knime.core.webui.page;

import java.util.function.Supplier;

public class Page {
    public static native RequireFromFileOrString create();

    /** Before KNIME 5.6. */
    public static native PageBuilder builder(StringSupplier content, String path);

    public interface StringSupplier extends Supplier<String> {}

    public interface RequireFromFileOrString {
        RequireRelativePath fromString(StringSupplier content);
    }

    public interface RequireRelativePath {
        Page relativePath(String path);
    }
}
