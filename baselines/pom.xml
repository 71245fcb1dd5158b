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

  <artifactId>pgl-baselines</artifactId>
  <description>The methods that pgl is compared with.</description>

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
      <groupId>org.productgraph</groupId>
      <artifactId>pgl-solvers</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
