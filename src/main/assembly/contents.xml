<!-- What every archive holds beside its libraries. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file><source>src/main/dist/bin/hfs</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode></file>
    <!-- The same script again, so that the ./hfs of the docs works here too. -->
    <file><source>src/main/dist/bin/hfs</source><outputDirectory/><fileMode>0755</fileMode></file>
    <file><source>src/main/dist/bin/hfs.cmd</source><outputDirectory>bin</outputDirectory><lineEnding>crlf</lineEnding></file>
    <file><source>${project.build.directory}/hfs.bash</source><outputDirectory>completion</outputDirectory></file>
    <file><source>${project.build.directory}/notices/THIRD-PARTY.txt</source><outputDirectory/></file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>instances/**</include>
        <include>models/**</include>
      </includes>
    </fileSet>
  </fileSets>
</component>
