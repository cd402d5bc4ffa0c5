@echo off
rem Runs an installed HFS Workbench. JAVA_OPTS goes to the JVM; HFS_CLASSPATH adds your own solvers.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "LIBRARIES=%~dp0..\lib\*"
if defined HFS_CLASSPATH set "LIBRARIES=%LIBRARIES%;%HFS_CLASSPATH%"
"%JAVA%" -XX:+UseSerialGC -Xms32m -Xlog:disable %JAVA_OPTS% -cp "%LIBRARIES%" org.hfsworkbench.cli.Main %*
exit /b %ERRORLEVEL%
