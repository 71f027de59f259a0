<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scute</groupId>
    <artifactId>scute</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>river</artifactId>
  <description>One model of a river: its year, its surveys, its priors and its fit.</description>

  <dependencies>
    <dependency>
      <groupId>org.scute</groupId>
      <artifactId>events</artifactId>
    </dependency>
  </dependencies>
</project>
