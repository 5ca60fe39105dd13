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

  <dependencies>
    <dependency>
      <groupId>org.plectic</groupId>
      <artifactId>org.plectic.ejml</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Fails when a package has changed more than its version admits. The property is a release's Maven repository. -->
    <profile>
      <id>baseline</id>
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
      <build>
        <plugins>
          <plugin>
            <groupId>biz.aQute.bnd</groupId>
            <artifactId>bnd-baseline-maven-plugin</artifactId>
            <version>${bnd.version}</version>
            <configuration>
              <base>
                <version>${baseline.version}</version>
              </base>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>baseline</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
