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
    exit /b 70
  )
)
rem Windows looks for the libraries that a native library needs on the PATH.
set "RELINE_NATIVES=%RELINE_HOME%\native\ortools-win32-x86-64"
set "PATH=%RELINE_NATIVES%;%PATH%"
"%RELINE_JAVA%" "@%RELINE_HOME%\bin\compiler.options" -XX:+UseSerialGC -XX:MaxNewSize=128m -XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xlog:disable ^
  --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
  "-Djava.library.path=%RELINE_NATIVES%" -Djava.awt.headless=true ^
  %JAVA_OPTS% %RELINE_OPTS% -cp "%RELINE_HOME%\lib\*" dev.reline.internal.app.cli.Main %*
exit /b %ERRORLEVEL%
