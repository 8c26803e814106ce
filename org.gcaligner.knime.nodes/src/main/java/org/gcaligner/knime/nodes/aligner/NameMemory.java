package org.gcaligner.knime.nodes.aligner;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.edit.KnownFeature;
import org.gcaligner.io.EarlierNames;
import org.gcaligner.io.Grids;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.knime.nodes.common.Tsv;
import org.knime.core.node.workflow.NodeContext;

/** The names that an aligner gave before, which it keeps among its settings. */
final class NameMemory {
    private static final Pattern BY_POSITION = Pattern.compile("(?<![\\p{L}\\d_])r[ti]_\\d+\\.\\d+(?:_\\d+)?(?![\\d])");
    /** An editor's corrections that give a name, and do not refer to one. */
    private static final Pattern NAMING = Pattern.compile("(?im)^(?:split|name)\\W.*$");

    private NameMemory() {}

    /** The first line says how the names were made. A user who changes that wants new ones. */
    private static String manner(Alignment alignment, AlignerParameters settings) {
        return "# by " + (settings.nameFeatures.get() ? "compound or " : "")
                + alignment.axis().column() + "\n";
    }

    static String text(Alignment alignment, AlignerParameters settings) {
        return settings.keepNames.get() && !alignment.features().isEmpty()
                ? manner(alignment, settings) + Tsv.of(EarlierNames.table(alignment))
                : "";
    }

    /** A node that remembers nothing, as one that an earlier release saved, goes by the names that the nodes after it have stored. */
    static List<KnownFeature> recall(Alignment alignment, AlignerParameters settings) {
        String text = settings.knownFeatures.get();
        String manner = manner(alignment, settings);
        if (!settings.keepNames.get()) {
            return List.of();
        }
        if (text.isEmpty()) {
            return LaterNodes.textsInSettings(NodeContext.getContext().getNodeContainer()).stream()
                    .flatMap(stored -> BY_POSITION
                            .matcher(NAMING.matcher(stored).replaceAll(""))
                            .results())
                    .map(MatchResult::group)
                    .distinct()
                    .sorted()
                    .map(KnownFeature::named)
                    .filter(known -> known.axis() == alignment.axis())
                    .toList();
        }
        return text.startsWith(manner)
                ? EarlierNames.read(
                        Grids.parse("The names that the node remembers", text.substring(manner.length())),
                        alignment,
                        ReadOptions.DEFAULT)
                : List.of();
    }

    /** As in a loop over studies: none of the remembered features is there, so their loss is no news. */
    static boolean isAnotherStudy(Alignment named, List<KnownFeature> earlier) {
        Set<String> names = named.features().stream().map(Feature::name).collect(Collectors.toSet());
        return earlier.stream()
                .noneMatch(known -> names.contains(known.feature().name()));
    }
}
