<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.beachmark</groupId>
    <artifactId>plain</artifactId>
    <version>0-SNAPSHOT</version>
    <relativePath>../plain</relativePath>
  </parent>
  <artifactId>org.beachmark.layout.tests</artifactId>

  <dependencies>
    <dependency><groupId>org.beachmark</groupId><artifactId>org.beachmark.testing</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>com.github.siom79.japicmp</groupId><artifactId>japicmp</artifactId><version>0.27.0</version></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>0.33.0</version></dependency>
  </dependencies>
</project>
