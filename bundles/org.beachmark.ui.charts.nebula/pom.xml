<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.beachmark</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.beachmark.ui.charts.nebula</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <draw2d.site>https://download.eclipse.org/tools/gef/classic/release/3.25.0</draw2d.site>
    <nebula.site>https://download.eclipse.org/nebula/updates/release/latest</nebula.site>
  </properties>

  <!-- Only this bundle sees them, so the product still comes from Maven Central alone. -->
  <repositories>
    <repository>
      <id>draw2d</id>
      <layout>p2</layout>
      <url>${draw2d.site}</url>
    </repository>
    <repository>
      <id>nebula</id>
      <layout>p2</layout>
      <url>${nebula.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <!-- Puts the two libraries beside this bundle's jar, to be installed before it. -->
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.9.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>org.eclipse.draw2d,org.eclipse.nebula.visualization.xygraph</includeArtifactIds>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <stripVersion>true</stripVersion>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
