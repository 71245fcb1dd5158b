<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.productgraph</groupId>
    <artifactId>pgl-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>pgl-solvers</artifactId>
  <description>The solvers, and the estimators built on them.</description>

  <dependencies>
    <dependency>
      <groupId>org.productgraph</groupId>
      <artifactId>pgl-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>${jtransforms.version}</version>
      <exclusions>
        <!-- Its JLargeArrays lists JUnit 4 outside the test scope. -->
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>nl.cwts</groupId>
      <artifactId>networkanalysis</artifactId>
      <version>${networkanalysis.version}</version>
      <exclusions>
        <!-- Its jar holds the few classes of fastutil that it needs. -->
        <exclusion>
          <groupId>it.unimi.dsi</groupId>
          <artifactId>fastutil-core</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
