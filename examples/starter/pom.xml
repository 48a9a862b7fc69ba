<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>my-proofs</artifactId>
  <version>1.0-SNAPSHOT</version>
  <name>My proofs</name>
  <description>Game-hopping proofs, checked by Hopcheck as they compile.</description>

  <properties>
    <hopcheck.version>0.2.0</hopcheck.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <!-- Schemes and security notions. It brings the runtime and the annotations with it. -->
    <dependency>
      <groupId>dev.hopcheck</groupId>
      <artifactId>hopcheck-definitions</artifactId>
      <version>${hopcheck.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>dev.hopcheck</groupId>
              <artifactId>hopcheck-processor</artifactId>
              <version>${hopcheck.version}</version>
            </path>
          </annotationProcessorPaths>
          <compilerArgs>
            <!-- A proof that is only checked on small sizes fails the build... -->
            <arg>-Ahopcheck.requireProved=true</arg>
            <!-- ...and so does a build with annotation processing switched off. -->
            <arg>-Xplugin:Hopcheck requireProved</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.1.4</version>
      </plugin>
    </plugins>
  </build>
</project>
