<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gcaligner</groupId>
    <artifactId>gcaligner</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>org.gcaligner.core</artifactId>
  <name>GCAligner core</name>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <bnd><![CDATA[
            Export-Package: org.gcaligner.core.internal;-noimport:=true;x-friends:="org.gcaligner.io,org.gcaligner.knime.nodes", \
              org.gcaligner.core.internal.columns;-noimport:=true;x-friends:="org.gcaligner.io,org.gcaligner.knime.nodes", \
              !*.internal*, org.gcaligner.core.*;-noimport:=true
            Import-Package: !*
            -includeresource: META-INF/LICENSE=../LICENSE
          ]]></bnd>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <configuration>
              <archive>
                <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
              </archive>
            </configuration>
          </execution>
          <execution>
            <id>test-helpers</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>org/gcaligner/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
