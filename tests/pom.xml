<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.beachmark</groupId>
    <artifactId>beachmark</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.beachmark.contract.tests</module>
    <module>org.beachmark.app.tests</module>
    <module>org.beachmark.plugins.tests</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <!-- Tests run among the product's own bundles, started as the product starts them. -->
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>target-platform-configuration</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <dependency-resolution>
              <extraRequirements>
                <requirement>
                  <type>eclipse-feature</type>
                  <id>org.beachmark.feature</id>
                  <versionRange>0.0.0</versionRange>
                </requirement>
              </extraRequirements>
            </dependency-resolution>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <product>org.beachmark.app.product</product>
            <argLine>-Djava.awt.headless=true -Dfile.encoding=UTF-8 -Duser.language=en -Dosgi.nl=en</argLine>
            <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
            <trimStackTrace>true</trimStackTrace>
            <systemProperties>
              <beachmark.checkout>${maven.multiModuleProjectDirectory}</beachmark.checkout>
            </systemProperties>
            <!-- The window keeps its layout, its open studies and its unsaved edits there. -->
            <environmentVariables>
              <BEACHMARK_HOME>${project.build.directory}/home</BEACHMARK_HOME>
            </environmentVariables>
            <bundleStartLevel>
              <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
              <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
            </bundleStartLevel>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
