<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.productgraph</groupId>
    <artifactId>pgl-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pgl-app</artifactId>
  <description>The command line and the distribution.</description>

  <properties>
    <pgl.module>org.productgraph.app</pgl.module>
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
      <groupId>org.productgraph</groupId>
      <artifactId>pgl-baselines</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.productgraph</groupId>
      <artifactId>pgl-io</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>7.0.0</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>1.6.8</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <configuration>
          <descriptors>
            <descriptor>src/assembly/distribution.xml</descriptor>
          </descriptors>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
        </configuration>
        <executions>
          <!-- target/pgl, which the launcher in the checkout runs. -->
          <execution>
            <id>unpacked</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>pgl</finalName>
              <formats>dir</formats>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
