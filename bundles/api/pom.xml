<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plectic</groupId>
    <artifactId>plectic</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.plectic.api</artifactId>
  <description>Models, problems, results and the Solver interface.</description>

  <properties>
    <bnd.baseline.skip>false</bnd.baseline.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.plectic</groupId>
      <artifactId>org.plectic.ejml</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Lets the profile "baseline" take a release from the Maven repository of its distribution. -->
    <profile>
      <id>baseline-repository</id>
      <activation>
        <property>
          <name>baseline.repository</name>
        </property>
      </activation>
      <repositories>
        <repository>
          <id>baseline</id>
          <url>${baseline.repository}</url>
        </repository>
      </repositories>
    </profile>
  </profiles>
</project>
