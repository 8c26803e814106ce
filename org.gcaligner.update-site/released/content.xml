<?xml version="1.0" encoding="UTF-8"?>
<?metadataRepository version="1.2.0"?>
<!-- For the trial update only: the units that release 1.0.0 installs, without their files. -->
<repository name="Released" type="org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository" version="1">
  <units>
    <unit id="org.gcaligner.feature.feature.group" version="1.0.0">
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.gcaligner.feature.feature.group" version="1.0.0"/>
      </provides>
      <requires>
        <required namespace="org.eclipse.equinox.p2.iu" name="org.gcaligner.core" range="[1.0.0,1.0.0]"/>
        <required namespace="org.eclipse.equinox.p2.iu" name="org.gcaligner.io" range="[1.0.0,1.0.0]"/>
        <required namespace="org.eclipse.equinox.p2.iu" name="org.gcaligner.knime.nodes" range="[1.0.0,1.0.0]"/>
      </requires>
    </unit>
    <unit id="org.gcaligner.core" version="1.0.0">
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.gcaligner.core" version="1.0.0"/>
      </provides>
    </unit>
    <unit id="org.gcaligner.io" version="1.0.0">
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.gcaligner.io" version="1.0.0"/>
      </provides>
    </unit>
    <unit id="org.gcaligner.knime.nodes" version="1.0.0">
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.gcaligner.knime.nodes" version="1.0.0"/>
      </provides>
    </unit>
  </units>
</repository>
