<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gcaligner</groupId>
    <artifactId>gcaligner</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>org.gcaligner.knime.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>GCAligner tests in a real KNIME</name>

  <dependencies>
    <dependency>
      <groupId>org.gcaligner</groupId>
      <artifactId>org.gcaligner.knime.nodes</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <!-- True saves those example workflows that are missing. -->
    <examples.write>false</examples.write>
    <!-- False, with a display, also tests the Swing dialogs of KNIME before 5.8. -->
    <knime.headless>true</knime.headless>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <!-- Another KNIME may have left its workspace and caches here. -->
            <id>fresh-workspace</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>workspace-preferences</id>
            <phase>process-test-resources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/workspace/.metadata/.plugins/org.eclipse.core.runtime/.settings</outputDirectory>
              <overwrite>true</overwrite>
              <resources>
                <resource>
                  <directory>preferences</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <executionEnvironment>JavaSE-${java.specification.version}</executionEnvironment>
          <target>
            <file>${knime.target}</file>
          </target>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-plugin</type>
                <id>org.apache.felix.scr</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <showWarnings>false</showWarnings>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <providerHint>junit4</providerHint>
          <failIfNoTests>true</failIfNoTests>
          <!-- KNIME sends usage statistics by default. This switch and the workspace's preference stop it. -->
          <argLine>-Dknime.globaltimer.disable=true -Djava.awt.headless=${knime.headless}</argLine>
          <osgiDataDirectory>${project.build.directory}/workspace</osgiDataDirectory>
          <deleteOsgiDataDirectory>false</deleteOsgiDataDirectory>
          <systemProperties>
            <gcaligner.root>${root.dir}</gcaligner.root>
            <examples.write>${examples.write}</examples.write>
          </systemProperties>
          <bundleStartLevel>
            <bundle>
              <id>org.apache.felix.scr</id>
              <level>2</level>
              <autoStart>true</autoStart>
            </bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
