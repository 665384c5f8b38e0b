@echo off
rem Starts Reline with the Java in runtime\, or else that of JAVA_HOME or the PATH.
rem JAVA_OPTS and then RELINE_OPTS add to its options.
setlocal
set "RELINE_HOME=%~dp0.."
set "RELINE_JAVA=java"
if defined JAVA_HOME set "RELINE_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%RELINE_HOME%\runtime\bin\java.exe" (
  set "RELINE_JAVA=%RELINE_HOME%\runtime\bin\java.exe"
) else (
  rem No Java before 17 knows this option.
  "%RELINE_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
  if errorlevel 1 (
    echo error: Reline needs Java 17 or later, and "%RELINE_JAVA%" is missing or older; set JAVA_HOME 1>&2
    if defined RELINE_PAUSE pause
    exit /b 70
  )
)
rem Windows looks for the libraries that a native library needs on the PATH.
set "RELINE_NATIVES=%RELINE_HOME%\native\ortools-win32-x86-64"
set "PATH=%RELINE_NATIVES%;%PATH%"
rem The serial collector leaves the cores to the search. Java refuses to start with two collectors.
set "RELINE_GC=-XX:+UseSerialGC -XX:MaxNewSize=128m"
setlocal EnableDelayedExpansion
set "RELINE_GIVEN=!JAVA_OPTS! !RELINE_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS!"
set "RELINE_OTHER=!RELINE_GIVEN:UseG1GC=!"
set "RELINE_OTHER=!RELINE_OTHER:UseParallelGC=!"
set "RELINE_OTHER=!RELINE_OTHER:UseZGC=!"
set "RELINE_OTHER=!RELINE_OTHER:UseShenandoahGC=!"
if not "!RELINE_OTHER!"=="!RELINE_GIVEN!" set "RELINE_GC="
endlocal & set "RELINE_GC=%RELINE_GC%"
rem Reline prints UTF-8, so the console takes that code page until Reline ends.
set "RELINE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul') do set "RELINE_PAGE=%%p"
if defined RELINE_PAGE chcp 65001 <nul >nul
"%RELINE_JAVA%" "@%RELINE_HOME%\bin\compiler.options" %RELINE_GC% -XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xlog:disable ^
  --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
  "-Djava.library.path=%RELINE_NATIVES%" -Djava.awt.headless=true ^
  %JAVA_OPTS% %RELINE_OPTS% -cp "%RELINE_HOME%\lib\*" dev.reline.internal.app.cli.Main %*
set "RELINE_EXIT=%ERRORLEVEL%"
if defined RELINE_PAGE chcp %RELINE_PAGE% <nul >nul
if defined RELINE_PAUSE if not "%RELINE_EXIT%"=="0" pause
exit /b %RELINE_EXIT%
