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

set "options=-Xlog:disable -XX:+UseSerialGC -XX:-UsePerfData -Xms64m -XX:MetaspaceSize=128m -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"
rem The optimising compiler waits ten times longer than usual, and so leaves alone the code that only starts Caudal.
set "options=%options% -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=200000"
rem Eclipse's services are at a later start level, to which Caudal goes on when it needs them. Other applications do not.
set "level=-Dosgi.startLevel=4"
if "%~1"=="-application" set "level="

rem An archive of classes fits one build of Java and one launcher in one place, so it is named after those.
for %%j in ("%java%") do set "base=%%~dpjserver\classes.jsa"
for %%b in ("%base%") do for %%l in ("%launcher%") do set "key=%%~zb-%%~tb-%%~tl-%%~dpl"
set "key=%key::=%"
set "key=%key:/=%"
set "key=%key:\=-%"
set "key=%key: =%"
set "own=%USERPROFILE%\.caudal"
if defined CAUDAL_HOME set "own=%CAUDAL_HOME%"
set "work=%own%\classes\%key%classes"
if defined CAUDAL_RECORDING goto record
set "classes=-Dcaudal.classes"
rem Java crashes on an archive that has been cut short, so an empty file is named after its whole size.
for %%a in ("%work%.jsa") do if exist "%work%.%%~za" set "classes=-XX:SharedArchiveFile=%work%.jsa"

rem The window is opened by no argument, or by a study.
set "window=-Dcaudal.window"
if "%~1"=="" set "window=-splash:%here%splash.png"
if "%~2"=="" if exist "%~1" set "window=-splash:%here%splash.png"

:run
rem The language is CAUDAL_LANG, or else the preference. With neither, Java asks the system.
set "preferred=--"
if exist "%own%\preferences.properties" for /f "usebackq tokens=1,2 delims== " %%a in ("%own%\preferences.properties") do if "%%a"=="language" set "preferred=%%b--"
set "asked=%CAUDAL_LANG%--"
set "language="
for %%c in (en es) do if /i "%preferred:~0,2%"=="%%c" set "language=-Dosgi.nl=%%c"
for %%c in (en es) do if /i "%asked:~0,2%"=="%%c" set "language=-Dosgi.nl=%%c"
"%java%" %options% %level% %language% "%classes%" "%window%" %CAUDAL_JAVA_OPTIONS% -jar "%launcher%" %*
set "status=%ERRORLEVEL%"
rem The workbench asks to be started again after an install.
if "%status%"=="23" goto run
if "%status%"=="24" goto run
if not "%classes%"=="-Dcaudal.classes" exit /b %status%
if not exist "%base%" exit /b %status%
if "%CAUDAL_RECORD_CLASSES%"=="never" exit /b %status%
rem A process of its own records the archive, so that no command can fail by it. The folder keeps others from trying.
mkdir "%work%" 2>nul || exit /b %status%
set "CAUDAL_RECORDING=yes"
start "Caudal" /min /low cmd /d /c ""%~f0""
exit /b %status%

:record
"%java%" %options% %level% "-XX:ArchiveClassesAtExit=%work%\new.jsa" "-Dcaudal.rehearsal=%work%" -jar "%launcher%" >nul 2>&1 || exit /b 1
"%java%" %options% -Xshare:on -XX:+VerifySharedSpaces "-XX:SharedArchiveFile=%work%\new.jsa" -cp "%launcher%" -version >nul 2>&1 || exit /b 1
attrib -r "%work%\new.jsa"
for %%a in ("%work%\new.jsa") do type nul >"%work%.%%~za"
move /y "%work%\new.jsa" "%work%.jsa" >nul && rmdir /s /q "%work%"
exit /b 0

:missing
>&2 echo Caudal needs Java 17 or newer, and none was found: install a current Java, or set JAVA_HOME to one.
exit /b 2

:old
>&2 echo Caudal needs Java 17 or newer, and "%java%" is older or does not start: install a current Java, or set JAVA_HOME to one.
exit /b 2
