<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gcaligner</groupId>
    <artifactId>gcaligner</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>org.gcaligner.knime.nodes</artifactId>
  <name>GCAligner nodes for KNIME</name>

  <dependencies>
    <dependency>
      <groupId>org.gcaligner</groupId>
      <artifactId>org.gcaligner.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gcaligner</groupId>
      <artifactId>org.gcaligner.io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gcaligner</groupId>
      <artifactId>org.gcaligner.knime.api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gcaligner</groupId>
      <artifactId>org.gcaligner.core</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <bnd><![CDATA[
            Bundle-SymbolicName: ${project.artifactId};singleton:=true
            Bundle-Vendor: GCAligner for KNIME contributors
            Require-Bundle: org.knime.core;bundle-version="[5.8.0,6.0.0)", \
            org.knime.core.ui;bundle-version="[5.8.0,6.0.0)", \
            org.knime.filehandling.core;bundle-version="[5.6.0,6.0.0)"
            Import-Package: org.gcaligner.core.*, org.gcaligner.io.*, !*
            -includeresource: META-INF/LICENSE=../LICENSE
          ]]></bnd>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
