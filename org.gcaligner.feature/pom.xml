<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gcaligner</groupId>
    <artifactId>gcaligner</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>org.gcaligner.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <name>GCAligner feature</name>

  <dependencies>
    <dependency>
      <groupId>org.gcaligner</groupId>
      <artifactId>org.gcaligner.knime.nodes</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gcaligner</groupId>
      <artifactId>org.gcaligner.knime.api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
