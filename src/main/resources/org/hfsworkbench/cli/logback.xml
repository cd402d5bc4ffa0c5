<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder><pattern>%msg%n</pattern></encoder>
  </appender>
  <root level="${hfs.level:-WARN}"><appender-ref ref="stderr"/></root>
</configuration>
