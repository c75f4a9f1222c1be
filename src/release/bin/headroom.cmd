@echo off
rem Runs Headroom with the Java of JAVA_HOME, or else of the PATH. JAVA_OPTS passes options to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\lib\headroom.jar" %*
exit /b %ERRORLEVEL%
