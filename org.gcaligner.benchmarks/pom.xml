<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gcaligner</groupId>
    <artifactId>gcaligner</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>org.gcaligner.benchmarks</artifactId>
  <name>GCAligner benchmarks</name>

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
    <finalName>benchmarks</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.gcaligner.benchmarks.Benchmarks</mainClass>
            </manifest>
            <manifestEntries>
              <Class-Path>../../org.gcaligner.core/target/org.gcaligner.core-${project.version}.jar ../../org.gcaligner.io/target/org.gcaligner.io-${project.version}.jar</Class-Path>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
