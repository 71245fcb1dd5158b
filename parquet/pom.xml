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

  <artifactId>pgl-parquet</artifactId>
  <description>The reader of Parquet files. pgl-io finds it on the class path.</description>

  <properties>
    <!-- This module has no public classes. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.productgraph</groupId>
      <artifactId>pgl-core</artifactId>
    </dependency>
    <dependency>
      <!-- The footer and the page headers. -->
      <groupId>org.apache.parquet</groupId>
      <artifactId>parquet-format-structures</artifactId>
      <version>1.18.2</version>
      <exclusions>
        <exclusion>
          <groupId>javax.annotation</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <!-- The schema that Arrow's writers put in the footer. -->
      <groupId>org.apache.arrow</groupId>
      <artifactId>arrow-format</artifactId>
      <version>19.0.0</version>
    </dependency>
    <dependency>
      <!-- Snappy, Zstandard and LZ4 without native code. Version 3 needs Java 22. -->
      <groupId>io.airlift</groupId>
      <artifactId>aircompressor</artifactId>
      <version>2.0.3</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>org.productgraph</groupId>
      <artifactId>pgl-io</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
