<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="gcaligner" name="GCAligner" path="/community" icon="org/gcaligner/knime/nodes/aligner/aligner.png"
              description="Aligns gas chromatography peak lists and raw runs."/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/gcaligner" factory-class="org.gcaligner.knime.nodes.reader.PeakReaderNodeFactory"/>
    <node category-path="/community/gcaligner" factory-class="org.gcaligner.knime.nodes.kovats.KovatsNodeFactory"
          after="org.gcaligner.knime.nodes.reader.PeakReaderNodeFactory"/>
    <node category-path="/community/gcaligner" factory-class="org.gcaligner.knime.nodes.aligner.AlignerNodeFactory"
          after="org.gcaligner.knime.nodes.kovats.KovatsNodeFactory"/>
    <node category-path="/community/gcaligner" factory-class="org.gcaligner.knime.nodes.editor.EditorNodeFactory"
          after="org.gcaligner.knime.nodes.aligner.AlignerNodeFactory"/>
    <node category-path="/community/gcaligner" factory-class="org.gcaligner.knime.nodes.filter.FilterNodeFactory"
          after="org.gcaligner.knime.nodes.editor.EditorNodeFactory"/>
    <node category-path="/community/gcaligner" factory-class="org.gcaligner.knime.nodes.matrix.MatrixNodeFactory"
          after="org.gcaligner.knime.nodes.filter.FilterNodeFactory"/>
    <node category-path="/community/gcaligner" factory-class="org.gcaligner.knime.nodes.alphas.AlphaSurveyNodeFactory"
          after="org.gcaligner.knime.nodes.matrix.MatrixNodeFactory"/>
    <node category-path="/community/gcaligner" factory-class="org.gcaligner.knime.nodes.warper.WarperNodeFactory"
          after="org.gcaligner.knime.nodes.alphas.AlphaSurveyNodeFactory"/>
    <node category-path="/community/gcaligner" factory-class="org.gcaligner.knime.nodes.tracker.TrackerNodeFactory"
          after="org.gcaligner.knime.nodes.warper.WarperNodeFactory"/>
    <node category-path="/community/gcaligner" factory-class="org.gcaligner.knime.nodes.ladder.LadderNodeFactory"
          after="org.gcaligner.knime.nodes.reader.PeakReaderNodeFactory"/>
    <node category-path="/community/gcaligner" factory-class="org.gcaligner.knime.nodes.identifier.IdentifierNodeFactory"
          after="org.gcaligner.knime.nodes.filter.FilterNodeFactory"/>
    <node category-path="/community/gcaligner" factory-class="org.gcaligner.knime.nodes.integrator.IntegratorNodeFactory"
          after="org.gcaligner.knime.nodes.reader.PeakReaderNodeFactory"/>
    <node category-path="/community/gcaligner" factory-class="org.gcaligner.knime.nodes.filler.FillerNodeFactory"
          after="org.gcaligner.knime.nodes.editor.EditorNodeFactory"/>
  </extension>
</plugin>
