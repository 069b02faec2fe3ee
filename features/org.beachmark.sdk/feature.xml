<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.beachmark.sdk" label="Beachmark SDK" version="0.1.0.qualifier" provider-name="Beachmark">
  <description>Beachmark, with the sources of its API and the schemas of its extension points.</description>
  <includes id="org.beachmark.feature" version="0.0.0"/>
  <plugin id="org.beachmark.core.source" version="0.0.0"/>
  <plugin id="org.beachmark.loads.source" version="0.0.0"/>
  <plugin id="org.beachmark.fracture.source" version="0.0.0"/>
  <plugin id="org.beachmark.sn.source" version="0.0.0"/>
  <plugin id="org.beachmark.joints.source" version="0.0.0"/>
  <plugin id="org.beachmark.traffic.source" version="0.0.0"/>
  <plugin id="org.beachmark.vibration.source" version="0.0.0"/>
  <plugin id="org.beachmark.reliability.source" version="0.0.0"/>
  <plugin id="org.beachmark.runtime.source" version="0.0.0"/>
  <plugin id="org.beachmark.ui.charts.source" version="0.0.0"/>
  <plugin id="org.eclipse.jdt.annotation" version="0.0.0"/>
</feature>
