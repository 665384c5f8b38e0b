@echo off
rem Opens Reline's page in your browser, with the file that you drop on this one, if any.
setlocal
title Reline
rem A window that was opened by a double click would close over an error.
set "RELINE_PAUSE=1"
rem With "call", the file's name would be expanded a second time.
"%~dp0bin\reline.cmd" ui %*
