<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hopcheck</groupId>
    <artifactId>hopcheck-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>hopcheck-bundle</artifactId>
  <packaging>pom</packaging>
  <name>Hopcheck bundle</name>
  <description>Adds the definitions and the theorems to hopcheck-all.jar, once they are proved.</description>

  <properties>
    <all.jar>${project.basedir}/../target/hopcheck-all.jar</all.jar>
    <draft.jar>${project.build.directory}/draft.jar</draft.jar>
    <!-- BundledClasses reads them from here. -->
    <library>META-INF/hopcheck-library</library>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.hopcheck</groupId>
      <artifactId>hopcheck-definitions</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.hopcheck</groupId>
      <artifactId>hopcheck-paper-examples</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.hopcheck</groupId>
      <artifactId>hopcheck-textbook-examples</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.hopcheck</groupId>
      <artifactId>hopcheck-research-examples</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete file="${draft.jar}"/>
                <zip destfile="${draft.jar}" modificationtime="2026-01-01T00:00:00">
                  <zipfileset src="${all.jar}" includes="META-INF/MANIFEST.MF"/>
                  <zipfileset src="${all.jar}" excludes="META-INF/MANIFEST.MF ${library}/**"/>
                  <zipfileset src="${dev.hopcheck:hopcheck-definitions:jar}" includes="dev/**" prefix="${library}"/>
                  <zipfileset src="${dev.hopcheck:hopcheck-paper-examples:jar}" includes="dev/**" prefix="${library}"/>
                  <zipfileset src="${dev.hopcheck:hopcheck-textbook-examples:jar}" includes="dev/**" prefix="${library}"/>
                  <zipfileset src="${dev.hopcheck:hopcheck-research-examples:jar}" includes="dev/**" prefix="${library}"/>
                </zip>
                <move file="${draft.jar}" tofile="${all.jar}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
