<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.reline</groupId>
    <artifactId>reline-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>reline-solver</artifactId>
  <description>The Java API, the portfolio of engines, and explanations of why there is no plan.</description>

  <dependencies>
    <dependency>
      <groupId>dev.reline</groupId>
      <artifactId>reline-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.reline</groupId>
      <artifactId>reline-common</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.reline</groupId>
      <artifactId>reline-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.reline</groupId>
      <artifactId>reline-heuristics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.reline</groupId>
      <artifactId>reline-exact</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
