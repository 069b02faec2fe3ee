<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.beachmark.feature" label="Beachmark" version="0.1.0.qualifier" provider-name="Beachmark">
  <description>Fatigue and reliability of steel joints.</description>
  <requires>
    <import plugin="org.apache.felix.scr"/>
    <import plugin="org.apache.parquet.parquet-common"/>
    <import plugin="org.apache.parquet.parquet-encoding"/>
    <import plugin="org.eclipse.equinox.event"/>
    <import plugin="org.eclipse.equinox.launcher"/>
    <import plugin="org.eclipse.equinox.simpleconfigurator"/>
    <import plugin="org.eclipse.swt.svg"/>
  </requires>
  <plugin id="org.beachmark.core" version="0.0.0"/>
  <plugin id="org.beachmark.numerics" version="0.0.0"/>
  <plugin id="org.beachmark.loads" version="0.0.0"/>
  <plugin id="org.beachmark.fracture" version="0.0.0"/>
  <plugin id="org.beachmark.sn" version="0.0.0"/>
  <plugin id="org.beachmark.joints" version="0.0.0"/>
  <plugin id="org.beachmark.traffic" version="0.0.0"/>
  <plugin id="org.beachmark.vibration" version="0.0.0"/>
  <plugin id="org.beachmark.reliability" version="0.0.0"/>
  <plugin id="org.beachmark.launcher" version="0.0.0"/>
  <plugin id="org.beachmark.plugins" version="0.0.0"/>
  <plugin id="org.beachmark.ui.plugins" version="0.0.0"/>
  <plugin id="org.beachmark.ui.help" version="0.0.0"/>
  <plugin id="org.beachmark.io" version="0.0.0"/>
  <plugin id="org.beachmark.runtime" version="0.0.0"/>
  <plugin id="org.beachmark.model" version="0.0.0"/>
  <plugin id="org.beachmark.engine" version="0.0.0"/>
  <plugin id="org.beachmark.charts" version="0.0.0"/>
  <plugin id="org.beachmark.report" version="0.0.0"/>
  <plugin id="org.beachmark.cli" version="0.0.0"/>
  <plugin id="org.beachmark.ui.charts" version="0.0.0"/>
  <plugin id="org.beachmark.ui.editors" version="0.0.0"/>
  <plugin id="org.beachmark.app" version="0.0.0"/>
  <!-- Nothing pulls in the SWT fragment by itself. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
