<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pointflux</groupId>
    <artifactId>pointflux</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pointflux-operators-laplacian</artifactId>
  <description>Kwan and Chan's operators, from the graph Laplacian.</description>

  <dependencies>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-linear</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-geometry</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-cloud-lattice</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-adjacency-euclidean</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-adjacency-delaunay</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-adjacency-mst</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pointflux</groupId>
      <artifactId>pointflux-norm-nnls</artifactId>
      <version>${project.version}</version>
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
