<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gradewatch</groupId>
    <artifactId>gradewatch</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>gradewatch-api</artifactId>
  <description>The records that routes take and give, for the services, the pages and the command line.</description>

  <dependencies>
    <dependency>
      <groupId>org.gradewatch</groupId>
      <artifactId>gradewatch-events</artifactId>
    </dependency>
    <!-- For the receipt of an upload alone. Those who send or take files depend on it themselves. -->
    <dependency>
      <groupId>org.gradewatch</groupId>
      <artifactId>gradewatch-specimen-files</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
