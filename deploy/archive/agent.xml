<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>agent</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>launcher.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file>
      <source>../docs/site.md</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>../receiver-agent/target/lib</directory>
      <outputDirectory>lib/lib</outputDirectory>
      <!-- The agent compresses with gzip alone. -->
      <excludes>
        <exclude>zstd-jni-*</exclude>
        <exclude>snappy-java-*</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
