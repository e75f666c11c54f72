<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modewright</groupId>
    <artifactId>org.modewright.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.modewright.welcome</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <additionalFileSets>
            <fileSet>
              <directory>${project.basedir}/../..</directory>
              <includes>
                <include>examples/**/*.tlsf</include>
                <include>examples/**/*.csv</include>
                <include>README.md</include>
                <include>docs/**/*.md</include>
                <include>docs/images/*</include>
              </includes>
              <excludes><exclude>**/tlsf-gen/**</exclude></excludes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
