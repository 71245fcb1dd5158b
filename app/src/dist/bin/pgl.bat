@echo off
rem Runs pgl. JAVA_HOME chooses the Java, and JAVA_OPTS is passed to it.
setlocal
set "PGL_HOME=%~dp0.."
set "OPENBLAS_NUM_THREADS=1"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem The launcher for Unix explains these options.
set "JIT=-XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:Tier3BackEdgeThreshold=5000"
set "JIT=%JIT% -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=2000"
set "JIT=%JIT% -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=400000"
set "JIT=%JIT% -XX:CompileCommand=quiet"
set "JIT=%JIT% -XX:CompileCommand=CompileThresholdScaling,org.productgraph.internal.*::*,0.05"
set "JIT=%JIT% -XX:CompileCommand=CompileThresholdScaling,sun.security.provider.*::*,0.05"
set "JIT=%JIT% -XX:CompileCommand=CompileThresholdScaling,org.productgraph.internal.kernel.Vector*::*,0.01"
set "JIT=%JIT% -XX:CompileCommand=BackgroundCompilation,org.productgraph.internal.kernel.Vector*::*,false"
set "JIT=%JIT% -XX:ProfileMaturityPercentage=1"
"%JAVA%" --add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -XX:MaxRAMPercentage=70 %JIT% "-Dpgl.home=%PGL_HOME%" %JAVA_OPTS% -cp "%PGL_HOME%\lib\*" org.productgraph.app.Main %*
exit /b %ERRORLEVEL%
