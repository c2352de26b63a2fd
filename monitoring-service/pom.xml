<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gradewatch</groupId>
    <artifactId>gradewatch</artifactId>
    <version>0.2.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>gradewatch-monitoring-service</artifactId>
  <description>Programs, verdicts and stages; emits alerts.</description>

  <dependencies>
    <dependency>
      <groupId>org.gradewatch</groupId>
      <artifactId>gradewatch-platform</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gradewatch</groupId>
      <artifactId>gradewatch-held-samples</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-caffeine</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Off when the gradewatch script builds, which so leaves out the harness and all that it needs. -->
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <properties>
        <argLine>${service.test.options}</argLine>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.gradewatch</groupId>
          <artifactId>gradewatch-test-harness</artifactId>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
