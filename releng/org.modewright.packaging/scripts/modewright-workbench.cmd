@echo off
rem Opens the Modewright workbench. Usage: modewright-workbench [WORKSPACE]
setlocal
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
set "WORKSPACE=%~f1"
if "%~1"=="" set "WORKSPACE=%USERPROFILE%\modewright-workspace"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fj"
:start
"%JAVA%" "@%~dp0compiler.options" -Dfile.encoding=UTF-8 %MODEWRIGHT_JAVA_OPTIONS% -jar "%LAUNCHER%" -nosplash -data "%WORKSPACE%"
rem Eclipse asks for a restart by its exit status.
if %ERRORLEVEL%==23 goto start
if %ERRORLEVEL%==24 goto start
if not %ERRORLEVEL%==0 pause
