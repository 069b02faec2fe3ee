<?xml version="1.0" encoding="UTF-8"?>
<!-- The plain bundles and their tests as an ordinary Maven build, without Tycho: for run-tests and for any IDE.
     The .mvn folder beside this file keeps the checkout's own, which loads Tycho, out of it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.beachmark</groupId>
  <artifactId>plain</artifactId>
  <version>0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <checkout>${project.basedir}/../..</checkout>
    <beachmark.tiers>1</beachmark.tiers>
  </properties>

  <!-- The slowest tests first, so that both halves of a run end together. -->
  <modules>
    <module>bundles</module>
    <module>../org.beachmark.testing</module>
    <module>../org.beachmark.reliability.tests</module>
    <module>../org.beachmark.fracture.tests</module>
    <module>../org.beachmark.loads.tests</module>
    <module>../org.beachmark.io.tests</module>
    <module>../org.beachmark.sn.tests</module>
    <module>../org.beachmark.joints.tests</module>
    <module>../org.beachmark.traffic.tests</module>
    <module>../org.beachmark.vibration.tests</module>
    <module>../org.beachmark.runtime.tests</module>
    <module>../org.beachmark.layout.tests</module>
    <module>../org.beachmark.report.tests</module>
    <module>../org.beachmark.charts.tests</module>
    <module>../org.beachmark.numerics.tests</module>
    <module>../org.beachmark.core.tests</module>
  </modules>

  <build>
    <testSourceDirectory>src</testSourceDirectory>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.0</version>
          <configuration>
            <proc>none</proc>
            <compilerArgs>
              <arg>-Xlint:rawtypes</arg>
              <arg>-Werror</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.3</version>
          <configuration>
            <!-- In a quick run, most modules end before the optimising compiler would pay off. -->
            <argLine>-Djava.awt.headless=true -Dfile.encoding=UTF-8 -Duser.language=en -XX:+UseSerialGC -XX:TieredStopAtLevel=${beachmark.tiers}</argLine>
            <trimStackTrace>true</trimStackTrace>
            <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
            <systemPropertyVariables>
              <beachmark.checkout>${checkout}</beachmark.checkout>
            </systemPropertyVariables>
            <!-- For their plugin.xml files, each beside its manifest. -->
            <additionalClasspathElements>
              <element>${checkout}/bundles/org.beachmark.io</element>
              <element>${checkout}/bundles/org.beachmark.loads</element>
              <element>${checkout}/bundles/org.beachmark.fracture</element>
              <element>${checkout}/bundles/org.beachmark.sn</element>
              <element>${checkout}/bundles/org.beachmark.joints</element>
              <element>${checkout}/bundles/org.beachmark.traffic</element>
              <element>${checkout}/bundles/org.beachmark.vibration</element>
              <element>${checkout}/bundles/org.beachmark.reliability</element>
              <element>${checkout}/tests/org.beachmark.testing</element>
            </additionalClasspathElements>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
