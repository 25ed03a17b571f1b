@echo off
rem Starts pointflux. JAVA_HOME chooses the Java; POINTFLUX_OPTS adds options for it, such as -Xmx8g.
rem No path is expanded within parentheses or under delayed expansion, since it may hold a ")" or a "!".
setlocal DisableDelayedExpansion
for %%I in ("%~dp0..") do set "POINTFLUX_HOME=%%~fI"

set "JAVA=java"
if not defined JAVA_HOME goto start
set "JAVA_HOME=%JAVA_HOME:"=%"
if not defined JAVA_HOME goto start
set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" goto missing

:start
rem The user's options may choose a garbage collector, or name a file of options that does.
set "GIVEN=options"
if defined POINTFLUX_OPTS set "GIVEN=%GIVEN% %POINTFLUX_OPTS:"=%"
if defined JAVA_TOOL_OPTIONS set "GIVEN=%GIVEN% %JAVA_TOOL_OPTIONS:"=%"
if defined JDK_JAVA_OPTIONS set "GIVEN=%GIVEN% %JDK_JAVA_OPTIONS:"=%"
if defined _JAVA_OPTIONS set "GIVEN=%GIVEN% %_JAVA_OPTIONS:"=%"
set COLLECTOR="@%POINTFLUX_HOME%\bin\collector-options"
if not "%GIVEN:+UseSerialGC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:+UseParallelGC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:+UseG1GC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:+UseZGC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:+UseShenandoahGC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:+UseEpsilonGC=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:+AggressiveHeap=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:@=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:VMOptionsFile=%"=="%GIVEN%" set "COLLECTOR="
if not "%GIVEN:XX:Flags=%"=="%GIVEN%" set "COLLECTOR="

"%JAVA%" "@%POINTFLUX_HOME%\bin\java-options" %COLLECTOR% "-Dpointflux.home=%POINTFLUX_HOME%" %POINTFLUX_OPTS% --module-path "%POINTFLUX_HOME%\lib" --module org.pointflux.runner/org.pointflux.runner.Main %*
rem The status 9009 means that the command was not found.
if %ERRORLEVEL% neq 9009 exit /b %ERRORLEVEL%

:missing
echo pointflux needs Java 17 or later, and found no "%JAVA%". Install it, or set JAVA_HOME to the folder above its bin. 1>&2
exit /b 1
