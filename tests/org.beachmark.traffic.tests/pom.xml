<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.beachmark</groupId>
    <artifactId>plain</artifactId>
    <version>0-SNAPSHOT</version>
    <relativePath>../plain</relativePath>
  </parent>
  <artifactId>org.beachmark.traffic.tests</artifactId>

  <dependencies>
    <dependency><groupId>org.beachmark</groupId><artifactId>org.beachmark.testing</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
