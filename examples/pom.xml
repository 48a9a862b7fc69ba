<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hopcheck</groupId>
    <artifactId>hopcheck-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>hopcheck-examples</artifactId>
  <name>Hopcheck examples</name>
  <description>Definitions and theorems, checked as they compile.</description>

  <packaging>pom</packaging>

  <modules>
    <module>definitions</module>
    <module>paper</module>
    <module>textbook</module>
    <module>research</module>
  </modules>

  <properties>
    <hopcheck.audit>false</hopcheck.audit>
    <!-- The comments of theorems are mathematics, with bare "<" and "&". -->
    <javadoc.doclint>none</javadoc.doclint>
    <javadoc.strict>false</javadoc.strict>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.hopcheck</groupId>
      <artifactId>hopcheck-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only to make Maven build the processor first. -->
    <dependency>
      <groupId>dev.hopcheck</groupId>
      <artifactId>hopcheck-processor</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.hopcheck</groupId>
              <artifactId>hopcheck-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
          <compilerArgs combine.children="append">
            <!-- A proof that is only checked on small sizes fails the build... -->
            <arg>-Ahopcheck.requireProved=true</arg>
            <!-- ...and so does a build with annotation processing switched off. -->
            <arg>-Xplugin:Hopcheck requireProved</arg>
            <arg>-Ahopcheck.audit=${hopcheck.audit}</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
