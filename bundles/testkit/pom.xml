<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plectic</groupId>
    <artifactId>plectic</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.plectic.testkit</artifactId>
  <description>A registry of the solvers on the class path, seeded generators and contract tests.</description>

  <properties>
    <bnd.baseline.skip>false</bnd.baseline.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.plectic</groupId>
      <artifactId>org.plectic.registry</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.plectic</groupId>
      <artifactId>org.plectic.linalg</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
