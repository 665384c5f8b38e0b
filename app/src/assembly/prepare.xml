<?xml version="1.0" encoding="UTF-8"?>
<!-- An Ant script that lays out what the archives need beside the program, in ${stage}. -->
<project name="archives" default="all">
  <target name="all" depends="clean, manual, starter, runtime, no-runtime, class-data"/>

  <target name="clean">
    <delete dir="${stage}"/>
  </target>

  <!-- An archive has no sources, so a link to one becomes plain text. -->
  <target name="manual">
    <copy todir="${stage}/manual">
      <fileset dir=".." includes="README.md docs/**/*.md deploy/**/*.md instances/**/*.md"/>
    </copy>
    <replaceregexp flags="g" encoding="UTF-8" replace="\1"
                   match="\[([^\]]*)\]\((\.\./)*(app|benchmarks|common|config|exact|formats|heuristics|page|solver|workflows|\.ci)(/[^)]*)?\)">
      <fileset dir="${stage}/manual"/>
    </replaceregexp>
  </target>

  <target name="starter">
    <condition property="script" value="cmd" else="sh">
      <contains string="${platform}" substring="win32"/>
    </condition>
    <!-- The extension that macOS runs on a double click. -->
    <condition property="extension" value="command" else="${script}">
      <contains string="${platform}" substring="darwin"/>
    </condition>
    <copy file="src/dist/starters/start-reline.${script}" tofile="${stage}/starter/start-reline.${extension}"/>
  </target>

  <!--
    Besides what the libraries name: jdk.random for Jenetics where Java has that module,
    jdk.charsets for tables in other encodings, and jdk.compiler with jdk.zipfs for rules that are given as source files.
  -->
  <target name="runtime" unless="${runtime.skip}">
    <condition property="module.path" value="${jmods}" else="${java.home}/jmods">
      <isset property="jmods"/>
    </condition>
    <condition property="random" value=",jdk.random" else="">
      <available file="${module.path}/jdk.random.jmod"/>
    </condition>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--no-header-files --no-man-pages --strip-java-debug-attributes"/>
      <arg value="--module-path"/>
      <arg value="${module.path}"/>
      <arg value="--add-modules"/>
      <arg value="java.se,jdk.charsets,jdk.compiler,jdk.management,jdk.unsupported,jdk.zipfs${random}"/>
      <arg value="--output"/>
      <arg file="${stage}/runtime"/>
    </exec>
  </target>

  <target name="no-runtime" if="${runtime.skip}">
    <echo level="warning" message="No modules to link a runtime from: only the archive without Java is written. See docs/install.md."/>
  </target>

  <!-- jlink leaves out the class-data archive that a JDK starts fast with. -->
  <target name="class-data" if="${runs.here}" unless="${runtime.skip}">
    <exec executable="${stage}/runtime/bin/java" failonerror="true">
      <arg line="-Xshare:dump -Xlog:disable"/>
    </exec>
  </target>
</project>
