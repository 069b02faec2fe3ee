<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.beachmark</groupId>
    <artifactId>plain</artifactId>
    <version>0-SNAPSHOT</version>
    <relativePath>../plain</relativePath>
  </parent>
  <artifactId>org.beachmark.io.tests</artifactId>

  <dependencies>
    <dependency><groupId>org.beachmark</groupId><artifactId>org.beachmark.testing</artifactId><version>${project.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- A reader must end in a result or a refusal within this heap, however damaged its file. -->
          <argLine>-Xmx256m -Djava.awt.headless=true -Dfile.encoding=UTF-8 -Duser.language=en -XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
