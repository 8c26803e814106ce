package org.gcaligner.knime.tests;

import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.Version;

/** Gives each test an empty workflow and the project's data. */
public abstract class InKnime {
    static final Path ROOT =
            Path.of(System.getProperty("gcaligner.root")).toAbsolutePath().normalize();
    static final Path EXAMPLES = ROOT.resolve("examples");
    static final Path RELEASED = ROOT.resolve("org.gcaligner.knime.tests/released");

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    Workflow flow;

    @Before
    public void open() throws IOException {
        assertTrue("Usage statistics must be off.", Boolean.getBoolean("knime.globaltimer.disable"));
        flow = Workflow.create(temporary.getRoot().toPath().resolve("workflow"));
    }

    @After
    public void close() {
        flow.close();
    }

    static boolean isAtLeast(int major, int minor) {
        return new Version(KNIMEConstants.VERSION).isSameOrNewer(new Version(major, minor, 0));
    }

    static Path shared(String name) {
        Path data = ROOT.resolveSibling("shared/data");
        String message = "The real data are not in ../shared/data.";
        assertTrue(message, Files.isDirectory(data) || !"true".equals(System.getenv("CI")));
        assumeTrue(message, Files.isDirectory(data));
        return data.resolve(name);
    }
}
