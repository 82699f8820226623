<?xml version="1.0" encoding="UTF-8"?>
<!-- A user's build whose modules each have libraries that Domotion must not disturb or trip over.
     bin/verify-package copies it out of the checkout and runs it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>stacks</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>pdf-and-json</module>
    <module>old-playwright</module>
    <module>spring-boot</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.domotion</groupId>
      <artifactId>domotion</artifactId>
      <version>0.1.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.domotion</groupId>
        <artifactId>domotion</artifactId>
        <version>0.1.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
    </plugins>
  </build>
</project>
