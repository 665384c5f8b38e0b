@echo off
rem Opens Reline's page in your browser, with the file that you drop on this one, if any.
title Reline
call "%~dp0bin\reline.cmd" ui %*
set "RELINE_EXIT=%ERRORLEVEL%"
rem A window that was opened by a double click would close over the message.
if not "%RELINE_EXIT%"=="0" pause
exit /b %RELINE_EXIT%
