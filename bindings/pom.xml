<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds both jars in one run. It is not their parent, so each can be installed alone. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>graft</groupId>
  <artifactId>graft-jars</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <modules>
    <module>java</module>
    <module>spark</module>
  </modules>
</project>
