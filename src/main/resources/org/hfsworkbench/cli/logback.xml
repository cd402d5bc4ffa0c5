<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder><pattern>%msg%n</pattern></encoder>
  </appender>
  <!-- A faulty workbook gets one message of ours, not the stack traces of the libraries that read it. -->
  <logger name="com.github.pjfanning" level="OFF"/>
  <logger name="org.apache" level="OFF"/>
  <root level="${hfs.level:-WARN}"><appender-ref ref="stderr"/></root>
</configuration>
