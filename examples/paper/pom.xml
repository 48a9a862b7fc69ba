<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hopcheck</groupId>
    <artifactId>hopcheck-examples</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>hopcheck-paper-examples</artifactId>
  <name>Hopcheck case studies</name>
  <description>The case studies and idioms of "Game Hopping in Lean".</description>

  <properties>
    <!-- The proofs are meant to read like a page of a book. -->
    <errorprone.more>-Xep:MissingOverride:OFF</errorprone.more>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.hopcheck</groupId>
      <artifactId>hopcheck-definitions</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <!-- HarnessTest is about proofs that are only checked. -->
                <arg>-Ahopcheck.requireProved=false</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
