<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.knack</groupId><artifactId>knack</artifactId><version>0.1.0</version></parent>
  <artifactId>knack-core</artifactId>
  <description>The model and the solver; needs only the JDK</description>

</project>
