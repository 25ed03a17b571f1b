@echo off
rem Starts pointflux. JAVA_HOME chooses the Java; POINTFLUX_OPTS adds options for it, such as -Xmx8g.
setlocal
for %%I in ("%~dp0..") do set "POINTFLUX_HOME=%%~fI"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" "@%POINTFLUX_HOME%\bin\java-options" "-Dpointflux.home=%POINTFLUX_HOME%" %POINTFLUX_OPTS% --module-path "%POINTFLUX_HOME%\lib" --module org.pointflux.runner/org.pointflux.runner.Main %*
exit /b %ERRORLEVEL%
