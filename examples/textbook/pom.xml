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

  <artifactId>hopcheck-textbook-examples</artifactId>
  <name>Hopcheck textbook theorems</name>
  <description>Further theorems, built on the definitions and the case studies.</description>

  <properties>
    <!-- The proofs are meant to read like a page of a book. -->
    <errorprone.more>-Xep:MissingOverride:OFF</errorprone.more>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.hopcheck</groupId>
      <artifactId>hopcheck-paper-examples</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The test of docs/theorems.md reads this module's reports too. -->
    <dependency>
      <groupId>dev.hopcheck</groupId>
      <artifactId>hopcheck-research-examples</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
