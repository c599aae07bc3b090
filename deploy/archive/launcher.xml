<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>../rhinewatch</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>archive/version</source>
      <outputDirectory>lib</outputDirectory>
      <filtered>true</filtered>
    </file>
    <file>
      <source>../receiver-agent/target/rhinewatch-receiver-agent.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
</component>
