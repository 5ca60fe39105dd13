<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plectic</groupId>
    <artifactId>plectic</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.plectic.linalg</artifactId>
  <description>LAPACK behind one small interface, and the kernels that families share.</description>

  <properties>
    <bnd.baseline.skip>false</bnd.baseline.skip>
    <compiler.modules>jdk.incubator.vector</compiler.modules>
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC --add-modules jdk.incubator.vector</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.plectic</groupId>
      <artifactId>org.plectic.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.plectic</groupId>
      <artifactId>org.plectic.openblas</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
