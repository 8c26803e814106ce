<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gcaligner</groupId>
    <artifactId>gcaligner</artifactId>
    <version>1.3.0</version>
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
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.8</version>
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
            Require-Bundle: org.knime.core;bundle-version="[5.2.0,6.0.0)", \
            org.knime.core.ui;bundle-version="[5.2.0,6.0.0)", \
            org.knime.filehandling.core;bundle-version="[5.2.0,6.0.0)"
            Import-Package: org.gcaligner.core.*, org.gcaligner.io.*, javax.swing.*, javax.xml.parsers, org.w3c.dom, org.xml.sax, !*
            -includeresource: META-INF/LICENSE=../LICENSE, META-INF/NOTICES.md=../NOTICES.md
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
        <!-- Embeds ASM under a private name, since KNIME's own copy differs from version to version. -->
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <artifactSet>
                <includes>
                  <include>org.ow2.asm:asm</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>org.ow2.asm:asm</artifact>
                  <includes>
                    <include>org/objectweb/asm/*.class</include>
                  </includes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>org.objectweb.</pattern>
                  <shadedPattern>org.gcaligner.knime.nodes.lib.objectweb.</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
