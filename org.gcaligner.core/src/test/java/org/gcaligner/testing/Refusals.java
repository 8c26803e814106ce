package org.gcaligner.testing;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import org.gcaligner.core.BadInputException;
import org.junit.function.ThrowingRunnable;

public final class Refusals {
    private Refusals() {}

    /** Asserts our own error, with all the parts in its message. A call that lacks the shared data skips the test. */
    public static void assertRefused(ThrowingRunnable call, String... parts) {
        RuntimeException thrown = assertThrows(RuntimeException.class, call);
        if (!(thrown instanceof BadInputException)) {
            throw thrown;
        }
        assertMentions(thrown.getMessage(), parts);
    }

    public static void assertMentions(Object text, String... parts) {
        for (String part : parts) {
            assertTrue("'" + part + "' is not in: " + text, text.toString().contains(part));
        }
    }
}
