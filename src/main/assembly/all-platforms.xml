<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>all-platforms</id>
  <formats><format>zip</format></formats>
  <componentDescriptors><componentDescriptor>contents.xml</componentDescriptor></componentDescriptors>
  <dependencySets>
    <dependencySet><outputDirectory>lib</outputDirectory><scope>runtime</scope></dependencySet>
  </dependencySets>
</assembly>
