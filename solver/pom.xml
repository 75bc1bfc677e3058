<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.minibucket</groupId>
    <artifactId>minibucket</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>solver</artifactId>
  <name>Minibucket solver</name>
  <description>Exact and anytime solvers for Max-CSP and weighted CSP.</description>

  <properties>
    <module.name>org.minibucket</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
      <version>1.12</version>
    </dependency>
  </dependencies>
</project>
