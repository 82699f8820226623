<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the library's jar a Maven plugin too. Maven's generator would need a class for each goal. -->
<plugin>
  <name>Domotion</name>
  <description>Manages Domotion's visual baselines.</description>
  <groupId>@project.groupId@</groupId>
  <artifactId>@project.artifactId@</artifactId>
  <version>@project.version@</version>
  <goalPrefix>domotion</goalPrefix>
  <mojos>
    <mojo>
      <goal>approve</goal>
      <description>Makes the last run's candidates the baselines.</description>
      <implementation>dev.domotion.internal.cli.maven.CommandGoal</implementation>
      <instantiationStrategy>per-lookup</instantiationStrategy>
      <aggregator>true</aggregator>
      <requiresProject>false</requiresProject>
      <threadSafe>true</threadSafe>
      <parameters>
        <parameter><name>args</name><type>java.lang.String</type><editable>true</editable><description>The command's options.</description></parameter>
        <parameter><name>goal</name><type>java.lang.String</type><editable>false</editable></parameter>
        <parameter><name>root</name><type>java.io.File</type><editable>false</editable></parameter>
        <parameter><name>properties</name><type>java.util.Properties</type><editable>false</editable></parameter>
      </parameters>
      <configuration>
        <args>${args}</args>
        <goal default-value="approve"/>
        <root default-value="${session.executionRootDirectory}"/>
        <properties default-value="${session.userProperties}"/>
      </configuration>
    </mojo>
    <mojo>
      <goal>review</goal>
      <description>Serves the last run's report, with approve and undo buttons.</description>
      <implementation>dev.domotion.internal.cli.maven.CommandGoal</implementation>
      <instantiationStrategy>per-lookup</instantiationStrategy>
      <aggregator>true</aggregator>
      <requiresProject>false</requiresProject>
      <threadSafe>true</threadSafe>
      <parameters>
        <parameter><name>args</name><type>java.lang.String</type><editable>true</editable><description>The command's options.</description></parameter>
        <parameter><name>goal</name><type>java.lang.String</type><editable>false</editable></parameter>
        <parameter><name>root</name><type>java.io.File</type><editable>false</editable></parameter>
        <parameter><name>properties</name><type>java.util.Properties</type><editable>false</editable></parameter>
      </parameters>
      <configuration>
        <args>${args}</args>
        <goal default-value="review"/>
        <root default-value="${session.executionRootDirectory}"/>
        <properties default-value="${session.userProperties}"/>
      </configuration>
    </mojo>
    <mojo>
      <goal>prune</goal>
      <description>Lists or deletes the baselines that no test uses.</description>
      <implementation>dev.domotion.internal.cli.maven.CommandGoal</implementation>
      <instantiationStrategy>per-lookup</instantiationStrategy>
      <aggregator>true</aggregator>
      <requiresProject>false</requiresProject>
      <threadSafe>true</threadSafe>
      <parameters>
        <parameter><name>args</name><type>java.lang.String</type><editable>true</editable><description>The command's options.</description></parameter>
        <parameter><name>goal</name><type>java.lang.String</type><editable>false</editable></parameter>
        <parameter><name>root</name><type>java.io.File</type><editable>false</editable></parameter>
        <parameter><name>properties</name><type>java.util.Properties</type><editable>false</editable></parameter>
      </parameters>
      <configuration>
        <args>${args}</args>
        <goal default-value="prune"/>
        <root default-value="${session.executionRootDirectory}"/>
        <properties default-value="${session.userProperties}"/>
      </configuration>
    </mojo>
    <mojo>
      <goal>report</goal>
      <description>Writes the report anew, or merges those of CI shards.</description>
      <implementation>dev.domotion.internal.cli.maven.CommandGoal</implementation>
      <instantiationStrategy>per-lookup</instantiationStrategy>
      <aggregator>true</aggregator>
      <requiresProject>false</requiresProject>
      <threadSafe>true</threadSafe>
      <parameters>
        <parameter><name>args</name><type>java.lang.String</type><editable>true</editable><description>The command's options.</description></parameter>
        <parameter><name>goal</name><type>java.lang.String</type><editable>false</editable></parameter>
        <parameter><name>root</name><type>java.io.File</type><editable>false</editable></parameter>
        <parameter><name>properties</name><type>java.util.Properties</type><editable>false</editable></parameter>
      </parameters>
      <configuration>
        <args>${args}</args>
        <goal default-value="report"/>
        <root default-value="${session.executionRootDirectory}"/>
        <properties default-value="${session.userProperties}"/>
      </configuration>
    </mojo>
    <mojo>
      <goal>stale</goal>
      <description>Lists the stale, unrecorded and orphaned baselines of a fixture folder.</description>
      <implementation>dev.domotion.internal.cli.maven.CommandGoal</implementation>
      <instantiationStrategy>per-lookup</instantiationStrategy>
      <aggregator>true</aggregator>
      <requiresProject>false</requiresProject>
      <threadSafe>true</threadSafe>
      <parameters>
        <parameter><name>args</name><type>java.lang.String</type><editable>true</editable><description>The command's options.</description></parameter>
        <parameter><name>goal</name><type>java.lang.String</type><editable>false</editable></parameter>
        <parameter><name>root</name><type>java.io.File</type><editable>false</editable></parameter>
        <parameter><name>properties</name><type>java.util.Properties</type><editable>false</editable></parameter>
      </parameters>
      <configuration>
        <args>${args}</args>
        <goal default-value="stale"/>
        <root default-value="${session.executionRootDirectory}"/>
        <properties default-value="${session.userProperties}"/>
      </configuration>
    </mojo>
  </mojos>
</plugin>
