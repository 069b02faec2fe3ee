@echo off
rem Starts an installed Beachmark on Windows. docs\installing.md lists the variables that it reads.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" --version >nul 2>&1
if errorlevel 1 (
  echo beachmark: Java was not found; install Java 17 or later, or set JAVA_HOME. 1>&2
  exit /b 1
)
if not defined BEACHMARK_HOME set "BEACHMARK_HOME=%USERPROFILE%\.beachmark"
if not defined BEACHMARK_EXAMPLES set "BEACHMARK_EXAMPLES=%~dp0examples"
for %%f in ("%~dp0plugins\org.beachmark.launcher_*.jar") do set "launcher=%%~ff"

rem Each installation has caches of its own, named after its folder.
set "cache=%~dp0"
set "cache=%cache:\=_%"
set "cache=%cache::=%"
set "cache=%cache: =_%"
set "archive=%BEACHMARK_HOME%\cache\%cache%\classes.jsa"
set "tuning="
set "sharing="
if /i not "%BEACHMARK_TUNING%"=="off" set "tuning=-Dbeachmark.classArchive=true -XX:-UsePerfData"
if defined tuning if exist "%archive%" set sharing="-XX:SharedArchiveFile=%archive%" -Xshare:auto -Xlog:cds=off -Xlog:cds+dynamic=off

rem The output is UTF-8. The console gets its own code page back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul <nul
"%java%" %tuning% %sharing% -Dsun.misc.unsafe.memory.access=allow "-Dbeachmark.cache=%cache%" "-Dbeachmark.examples=%BEACHMARK_EXAMPLES%" %BEACHMARK_JAVA_OPTS% -jar "%launcher%" %*
set "status=%errorlevel%"
chcp %page% >nul <nul
exit /b %status%
