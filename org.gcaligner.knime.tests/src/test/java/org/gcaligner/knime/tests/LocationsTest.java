package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.util.FileUtil;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.cell.SimpleFSLocationCellFactory;

/** The ways to tell a node where its files are. */
public class LocationsTest extends InKnime {
    private static final String FILE_SYSTEM = "File System Connection";

    private Step connector() throws Exception {
        assumeTrue(
                "This KNIME has its connectors in an extension that is not installed.",
                NodeFactoryProvider.getInstance()
                        .getNodeFactory(Workflow.DATA_AREA_CONNECTOR)
                        .isPresent());
        return flow.add(Workflow.DATA_AREA_CONNECTOR);
    }

    private Path export(String name) throws IOException {
        Path file = flow.folder.resolve("data").resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, "RT,Area\n5.5,10\n");
    }

    @Test
    public void readsUrlsWithEscapes() throws Exception {
        Path file = export("my runs/a+b 5%.csv");
        String escaped = "my%20runs/a+b%205%25.csv";
        for (Object path : List.of(
                file,
                file.toUri(),
                file.toFile().toURI(),
                "file://" + file,
                "my runs",
                "knime://knime.workflow/data/" + escaped,
                "knime://knime.workflow.data/" + escaped,
                "knime://knime.workflow/data/my runs/")) {
            assertEquals(
                    path.toString(),
                    List.of("a+b 5%"),
                    flow.readPeaks(path).run().column(0, "sample"));
        }
        flow.readPeaks("knime://knime.workflow/data/absent.csv").fails("absent.csv", "no such file");
    }

    @Test
    public void readsUrlsThroughTheMountPoint() throws Exception {
        Files.move(export("x.csv"), flow.folder.resolveSibling("beside it.csv"));
        for (String url :
                List.of("knime://knime.workflow/../beside%20it.csv", "knime://knime.mountpoint/beside%20it.csv")) {
            assertEquals(url, List.of("beside it"), flow.readPeaks(url).run().column(0, "sample"));
        }
    }

    @Test
    public void prefersAColumnOfPathsToTheFirst() throws Exception {
        FSLocation location = new FSLocation("LOCAL", export("one.csv").toString());
        DataCell path = new SimpleFSLocationCellFactory(location).createCell(location);
        Step paths = flow.source(
                new DataTableSpec(new String[] {"note", "where"}, new DataType[] {StringCell.TYPE, path.getType()}),
                List.of(new DefaultRow("Row0", new StringCell("first"), path)));
        assertEquals(
                List.of("one"),
                flow.add(Workflow.READER)
                        .set("files/source", "COLUMN")
                        .after(paths)
                        .run()
                        .column(0, "sample"));
    }

    @Test
    public void theReaderReadsFromAConnectedFileSystem() throws Exception {
        export("runs/one.csv");
        Files.copy(shared("exports/andi/CLASS10.CDF"), flow.folder.resolve("data/runs/two.cdf"));
        Step connector = connector();
        // The connector's root is the data area, so these paths exist there alone.
        Step typed = flow.add(Workflow.READER, FILE_SYSTEM)
                .set("files/source", "TEXT")
                .set("files/path", "/runs")
                .from(connector, 0, 1)
                .run();
        Step chosen = flow.add(Workflow.READER, FILE_SYSTEM)
                .locate("files/folder/path", Path.of("/runs"))
                .from(connector, 0, 1)
                .run();
        assertEquals(16, typed.rows(0).size());
        assertEquals(typed.rows(0), chosen.rows(0));
        flow.readPeaks("/runs").fails("no such file");
    }

    @Test
    public void theWarperAndTheTrackerReadFromAConnectedFileSystem() throws Exception {
        FileUtil.copyDir(
                EXAMPLES.resolve("runs").toFile(),
                flow.folder.resolve("data/runs").toFile());
        FileUtil.copyDir(
                EXAMPLES.resolve("gcxgc").toFile(),
                flow.folder.resolve("data/gcxgc").toFile());
        Step connector = connector();
        Step warper = flow.add(Workflow.WARPER, FILE_SYSTEM)
                .locate("files/folder/path", Path.of("/runs"))
                .from(connector, 0, 3)
                .run();
        Step tracker = flow.add(Workflow.TRACKER, FILE_SYSTEM)
                .locate("reference/file/path", Path.of("/gcxgc/fresh.csv"))
                .locate("samples/folder/path", Path.of("/gcxgc/weathered"))
                .from(connector, 0, 2)
                .run();
        assertEquals(List.of("run2", "run3"), warper.column(2, "sample"));
        assertEquals(3, tracker.rows(2).size());
    }

    @Test
    public void theAddedPortIsKeptThroughSavingAndLoading() throws Exception {
        export("one.csv");
        flow.add(Workflow.READER, FILE_SYSTEM)
                .set("files/source", "TEXT")
                .set("files/path", "/one.csv")
                .from(connector(), 0, 1);
        flow.save();
        flow.close();
        flow = Workflow.load(flow.folder);
        assertEquals(List.of("one"), flow.find(Workflow.READER).run().column(0, "sample"));
    }
}
