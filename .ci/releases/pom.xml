<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.hopcheck</groupId>
  <artifactId>hopcheck-releases</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <description>Compares the jars api.old and api.new with japicmp, for the script "check".</description>

  <build>
    <directory>${api.reports}</directory>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.26.5</version>
        <configuration>
          <oldVersion>
            <file>
              <path>${api.old}</path>
            </file>
          </oldVersion>
          <newVersion>
            <file>
              <path>${api.new}</path>
            </file>
          </newVersion>
          <parameter>
            <skipPomModules>false</skipPomModules>
            <onlyModified>true</onlyModified>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
            <!-- These elements have defaults, and japicmp takes them for abstract methods. -->
            <excludes>
              <exclude>dev.hopcheck.annotations.GameHop#numbers()</exclude>
              <exclude>dev.hopcheck.annotations.GameHop#target()</exclude>
            </excludes>
            <ignoreMissingClassesByRegularExpressions>
              <ignoreMissingClassesByRegularExpression>dev\.hopcheck\.internal\.(?!generated).*</ignoreMissingClassesByRegularExpression>
            </ignoreMissingClassesByRegularExpressions>
            <!-- A jar that is not found would otherwise pass. -->
            <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
            <ignoreMissingNewVersion>false</ignoreMissingNewVersion>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
