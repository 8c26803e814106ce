<?xml version="1.0" encoding="UTF-8"?>
<?metadataRepository version="1.2.0"?>
<!-- For the trial installation only: what the oldest KNIME that we serve, 5.2.6, and its Java provide. -->
<repository name="Host" type="org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository" version="1">
  <units>
    <unit id="host" version="1.0.0">
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="host" version="1.0.0"/>
        <provided namespace="osgi.bundle" name="org.knime.core" version="5.2.6"/>
        <provided namespace="osgi.bundle" name="org.knime.core.ui" version="5.2.3"/>
        <provided namespace="osgi.bundle" name="org.knime.filehandling.core" version="5.2.1"/>
        <provided namespace="osgi.ee" name="JavaSE" version="17.0.0"/>
        <provided namespace="java.package" name="javax.swing" version="0.0.0"/>
        <provided namespace="java.package" name="javax.swing.border" version="0.0.0"/>
        <provided namespace="java.package" name="javax.xml.namespace" version="0.0.0"/>
        <provided namespace="java.package" name="javax.xml.parsers" version="0.0.0"/>
        <provided namespace="java.package" name="javax.xml.stream" version="0.0.0"/>
        <provided namespace="java.package" name="javax.xml.stream.events" version="0.0.0"/>
        <provided namespace="java.package" name="javax.xml.stream.util" version="0.0.0"/>
        <provided namespace="java.package" name="javax.xml.transform" version="0.0.0"/>
        <provided namespace="java.package" name="javax.xml.transform.dom" version="0.0.0"/>
        <provided namespace="java.package" name="javax.xml.transform.sax" version="0.0.0"/>
        <provided namespace="java.package" name="javax.xml.transform.stream" version="0.0.0"/>
        <provided namespace="java.package" name="org.w3c.dom" version="0.0.0"/>
        <provided namespace="java.package" name="org.xml.sax" version="0.0.0"/>
      </provides>
    </unit>
  </units>
</repository>
