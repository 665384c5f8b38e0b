@echo off
rem Starts Reline. JAVA_HOME picks the Java; JAVA_OPTS and then RELINE_OPTS add to its options.
setlocal
set "RELINE_HOME=%~dp0.."
set "RELINE_JAVA=java"
if defined JAVA_HOME set "RELINE_JAVA=%JAVA_HOME%\bin\java.exe"
rem Windows looks for the libraries that a native library needs on the PATH.
set "RELINE_NATIVES=%RELINE_HOME%\native\ortools-win32-x86-64"
set "PATH=%RELINE_NATIVES%;%PATH%"
"%RELINE_JAVA%" -XX:+UseSerialGC -XX:MaxNewSize=128m -XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xlog:disable ^
  --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
  "-Djava.library.path=%RELINE_NATIVES%" -Djava.awt.headless=true ^
  %JAVA_OPTS% %RELINE_OPTS% -cp "%RELINE_HOME%\lib\*" dev.reline.internal.app.cli.Main %*
exit /b %ERRORLEVEL%
