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
  <artifactId>reline-page</artifactId>
  <description>The page of reline ui, and its server.</description>

  <dependencies>
    <dependency>
      <groupId>dev.reline</groupId>
      <artifactId>reline-workflows</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.reline</groupId>
      <artifactId>reline-common</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <!-- Assets names the versions of the webjars too. -->
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
      <version>7.3.0</version>
      <exclusions>
        <exclusion>
          <groupId>org.eclipse.jetty.ee10</groupId>
          <artifactId>jetty-ee10-annotations</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>tabulator-tables</artifactId>
      <version>6.3.1</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>sortablejs</artifactId>
      <version>1.15.6</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../instances/examples</directory>
        <targetPath>dev/reline/internal/page/open/examples</targetPath>
        <includes>
          <include>*.xlsx</include>
          <include>*.csv</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
