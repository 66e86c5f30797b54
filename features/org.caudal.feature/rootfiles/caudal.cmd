@echo off
rem Starts Caudal. CAUDAL_JAVA_OPTIONS adds options for Java, such as -Xmx8g. Keep the script "caudal" in step with this.
rem Paths may hold brackets and exclamation marks, so there are no blocks and no delayed expansion.
setlocal EnableExtensions DisableDelayedExpansion
set "here=%~dp0"

set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%here%runtime\bin\java.exe" set "java=%here%runtime\bin\java.exe"
if not defined java goto missing
if not exist "%java%" goto missing

rem Asking Java means starting it twice, so its file "release" is read where there is one.
for %%j in ("%java%") do set "release=%%~dpj..\release"
set "major=0"
if exist "%release%" for /f "usebackq tokens=1,2 delims==" %%a in ("%release%") do if "%%a"=="JAVA_VERSION" for /f "delims=.-+" %%v in ("%%~b") do set "major=%%v"
if %major% GEQ 17 goto ready
rem This option came with Java 17.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 || goto old

:ready
for %%l in ("%here%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fl"

:run
"%java%" -Xlog:disable -XX:+UseSerialGC -XX:-UsePerfData -Xms64m -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %CAUDAL_JAVA_OPTIONS% -jar "%launcher%" %*
set "status=%ERRORLEVEL%"
rem The workbench asks to be started again after an install.
if "%status%"=="23" goto run
if "%status%"=="24" goto run
exit /b %status%

:missing
>&2 echo Caudal needs Java 17 or newer, and none was found: install a current Java, or set JAVA_HOME to one.
exit /b 2

:old
>&2 echo Caudal needs Java 17 or newer, and "%java%" is older or does not start: install a current Java, or set JAVA_HOME to one.
exit /b 2
