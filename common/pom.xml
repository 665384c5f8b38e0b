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
  <artifactId>reline-common</artifactId>
  <description>Problems, plans, exact checking, lower bounds and the engine contract.</description>

  <properties>
    <!-- The enumerator's tests are long enough for the optimising compiler. -->
    <argLine>-XX:+UseSerialGC</argLine>
    <!-- Every other module waits for this one, so its tests may have both cores. -->
    <forkCount>2</forkCount>
  </properties>

  <build>
    <plugins>
      <!-- The enumerator and the random problems serve the tests of every module. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- Other modules name this jar, so a build without tests makes it too. -->
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
