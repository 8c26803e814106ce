<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="gcaligner" name="GCAligner" path="/community" icon="org/gcaligner/knime/nodes/aligner/aligner.png"
              description="Aligns gas chromatography peak lists and raw runs."/>
    <category level-id="read" name="Read" path="/community/gcaligner" icon="org/gcaligner/knime/nodes/reader/reader.png"
              description="Gets peaks from exports or raw runs, and their retention indices."/>
    <category level-id="align" name="Align" path="/community/gcaligner" icon="org/gcaligner/knime/nodes/aligner/aligner.png"
              after="read" description="Decides which peaks are the same compound, and corrects and fills the result."/>
    <category level-id="analyse" name="Name and Compare" path="/community/gcaligner" icon="org/gcaligner/knime/nodes/comparison/comparison.png"
              after="align" description="Cleans and names the features, makes the matrix, and compares groups."/>
    <category level-id="other" name="Warp and Track" path="/community/gcaligner" icon="org/gcaligner/knime/nodes/warper/warper.png"
              after="analyse" description="Warps whole runs, and tracks GCxGC peaks."/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/gcaligner/read" factory-class="org.gcaligner.knime.nodes.reader.PeakReaderNodeFactory"/>
    <node category-path="/community/gcaligner/read" factory-class="org.gcaligner.knime.nodes.integrator.IntegratorNodeFactory"
          after="org.gcaligner.knime.nodes.reader.PeakReaderNodeFactory"/>
    <node category-path="/community/gcaligner/read" factory-class="org.gcaligner.knime.nodes.ladder.LadderNodeFactory"
          after="org.gcaligner.knime.nodes.integrator.IntegratorNodeFactory"/>
    <node category-path="/community/gcaligner/read" factory-class="org.gcaligner.knime.nodes.kovats.KovatsNodeFactory"
          after="org.gcaligner.knime.nodes.ladder.LadderNodeFactory"/>
    <node category-path="/community/gcaligner/align" factory-class="org.gcaligner.knime.nodes.aligner.AlignerNodeFactory"/>
    <node category-path="/community/gcaligner/align" factory-class="org.gcaligner.knime.nodes.editor.EditorNodeFactory"
          after="org.gcaligner.knime.nodes.aligner.AlignerNodeFactory"/>
    <node category-path="/community/gcaligner/align" factory-class="org.gcaligner.knime.nodes.filler.FillerNodeFactory"
          after="org.gcaligner.knime.nodes.editor.EditorNodeFactory"/>
    <node category-path="/community/gcaligner/align" factory-class="org.gcaligner.knime.nodes.alphas.AlphaSurveyNodeFactory"
          after="org.gcaligner.knime.nodes.filler.FillerNodeFactory"/>
    <node category-path="/community/gcaligner/analyse" factory-class="org.gcaligner.knime.nodes.filter.FilterNodeFactory"/>
    <node category-path="/community/gcaligner/analyse" factory-class="org.gcaligner.knime.nodes.identifier.IdentifierNodeFactory"
          after="org.gcaligner.knime.nodes.filter.FilterNodeFactory"/>
    <node category-path="/community/gcaligner/analyse" factory-class="org.gcaligner.knime.nodes.quantifier.QuantifierNodeFactory"
          after="org.gcaligner.knime.nodes.identifier.IdentifierNodeFactory"/>
    <node category-path="/community/gcaligner/analyse" factory-class="org.gcaligner.knime.nodes.matrix.MatrixNodeFactory"
          after="org.gcaligner.knime.nodes.quantifier.QuantifierNodeFactory"/>
    <node category-path="/community/gcaligner/analyse" factory-class="org.gcaligner.knime.nodes.comparison.ComparisonNodeFactory"
          after="org.gcaligner.knime.nodes.matrix.MatrixNodeFactory"/>
    <node category-path="/community/gcaligner/other" factory-class="org.gcaligner.knime.nodes.warper.WarperNodeFactory"/>
    <node category-path="/community/gcaligner/other" factory-class="org.gcaligner.knime.nodes.tracker.TrackerNodeFactory"
          after="org.gcaligner.knime.nodes.warper.WarperNodeFactory"/>
  </extension>
</plugin>
