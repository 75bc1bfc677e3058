<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.minibucket</groupId>
    <artifactId>minibucket</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>generator</artifactId>
  <name>Minibucket generator</name>
  <description>Seeded random Max-CSP instances.</description>

  <properties>
    <module.name>org.minibucket.generator</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.minibucket</groupId>
      <artifactId>solver</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
