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

  <artifactId>pointflux-solver</artifactId>
  <description>The residual of a conservation law, and the marchers that advance it.</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
    <test.compiler>${vector.compiler}</test.compiler>
  </properties>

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
      <artifactId>pointflux-linear</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-kernel</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- The default limiter, which is found by its name. A program that asks only for order 2 must get it. -->
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-limiter-barth</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-builtins</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-fixtures</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
