@echo off
rem Runs pgl. JAVA_HOME chooses the Java, and JAVA_OPTS is passed to it.
setlocal
set "PGL_HOME=%~dp0.."
set "OPENBLAS_NUM_THREADS=1"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -XX:MaxRAMPercentage=70 -XX:FreqInlineSize=60 -XX:InlineSmallCode=500 "-Dpgl.home=%PGL_HOME%" %JAVA_OPTS% -cp "%PGL_HOME%\lib\*" org.productgraph.app.Main %*
exit /b %ERRORLEVEL%
