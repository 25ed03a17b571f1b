<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pointflux</groupId>
    <artifactId>pointflux</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pointflux-study</artifactId>
  <description>Studies that compare runs, and the paper's tables.</description>

  <dependencies>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-geometry</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-output</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-casefile</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>33.5.0-jre</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.4.0</version>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-builtins</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../../examples/paper</directory>
        <targetPath>org/pointflux/study/examples/paper</targetPath>
      </resource>
    </resources>
  </build>
</project>
