<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats><format>zip</format></formats>
  <files>
    <file><source>src/dist/bin/knack</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>src/dist/bin/knack.cmd</source><outputDirectory>bin</outputDirectory><lineEnding>windows</lineEnding></file>
    <file><source>${project.build.directory}/knack.jar</source></file>
    <file><source>${project.build.directory}/knack.bash</source><outputDirectory>completion</outputDirectory><lineEnding>unix</lineEnding></file>
    <file><source>../knack-io/src/main/resources/dev/knack/io/internal/table/words.txt</source><outputDirectory>docs</outputDirectory></file>
    <file><source>../README.md</source></file>
    <file><source>../LICENSE</source></file>
  </files>
  <fileSets>
    <fileSet><directory>../docs</directory><outputDirectory>docs</outputDirectory></fileSet>
    <fileSet><directory>../examples</directory><outputDirectory>examples</outputDirectory></fileSet>
    <fileSet><directory>src/dist/licenses</directory><outputDirectory>licenses</outputDirectory></fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet><outputDirectory>lib</outputDirectory><useProjectArtifact>false</useProjectArtifact></dependencySet>
    <dependencySet>
      <outputDirectory>licenses/${artifact.artifactId}</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <unpack>true</unpack>
      <unpackOptions><includes><include>META-INF/*LICENSE*</include><include>META-INF/jsoup/LICENSE</include><include>META-INF/NOTICE*</include></includes></unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
