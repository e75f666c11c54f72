@echo off
rem The Modewright command line. Needs Java 17 or later: JAVA_HOME's, else the one on PATH.
setlocal
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
rem Only Java 17 and later know this option. Java's own exit status 1 would mean "unrealizable".
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 || goto nojava
"%JAVA%" -Xlog:disable -XX:+UseSerialGC -XX:-UsePerfData "@%~dp0..\lib\compiler.options" -XX:NewSize=96m -XX:SurvivorRatio=30 -XX:MaxTenuringThreshold=0 -Dfile.encoding=UTF-8 %MODEWRIGHT_JAVA_OPTIONS% -jar "%~dp0..\lib\modewright.jar" %*
exit /b %ERRORLEVEL%
:nojava
echo modewright: Java 17 or later was not found. Install it, or set JAVA_HOME. 1>&2
exit /b 3
