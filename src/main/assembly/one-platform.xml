<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>${platform}</id>
  <formats><format>zip</format></formats>
  <componentDescriptors><componentDescriptor>contents.xml</componentDescriptor></componentDescriptors>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
      <excludes><exclude>com.google.ortools:*</exclude></excludes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
      <!-- A misspelt platform must fail the build. -->
      <useStrictFiltering>true</useStrictFiltering>
      <includes>
        <include>com.google.ortools:ortools-java</include>
        <include>com.google.ortools:ortools-${platform}</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
