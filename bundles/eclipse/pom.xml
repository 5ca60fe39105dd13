<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plectic</groupId>
    <artifactId>plectic</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.plectic.eclipse</artifactId>
  <description>Plectic's menu and views in the Eclipse IDE.</description>

  <dependencies>
    <dependency>
      <groupId>org.plectic</groupId>
      <artifactId>org.plectic.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.ui</artifactId>
      <version>3.207.400</version>
      <scope>provided</scope>
      <exclusions>
        <!-- Eclipse asks for the latest EMF, which would make the build depend on its date. -->
        <exclusion>
          <groupId>org.eclipse.emf</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.core.resources</artifactId>
      <version>3.23.100</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
