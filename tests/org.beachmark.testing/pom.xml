<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.beachmark</groupId>
    <artifactId>plain</artifactId>
    <version>0-SNAPSHOT</version>
    <relativePath>../plain</relativePath>
  </parent>
  <artifactId>org.beachmark.testing</artifactId>

  <dependencies>
    <dependency><groupId>org.beachmark</groupId><artifactId>plain-bundles</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter-engine</artifactId><version>5.13.4</version></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter-params</artifactId><version>5.13.4</version></dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <testSourceDirectory>none</testSourceDirectory>
  </build>
</project>
