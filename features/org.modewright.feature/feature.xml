<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.modewright.feature" label="Modewright" version="0.1.0.qualifier" provider-name="Modewright">
  <description>Write TLSF specifications with modes, check them, and synthesize verified controllers.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0. Libraries that come with it have their own licences; see notices/THIRD-PARTY.md in the update site.</license>
  <!-- Libraries are required by the bundles, not included here, so a newer one that is installed serves. -->
  <plugin id="org.modewright.core" version="0.0.0"/>
  <plugin id="org.modewright.core.compat" version="0.0.0"/>
  <plugin id="org.modewright.solvers" version="0.0.0"/>
  <plugin id="org.modewright.controller" version="0.0.0"/>
  <plugin id="org.modewright.importer" version="0.0.0"/>
  <plugin id="org.modewright.machine" version="0.0.0"/>
  <plugin id="org.modewright.report" version="0.0.0"/>
  <plugin id="org.modewright.tlsf" version="0.0.0"/>
  <plugin id="org.modewright.tlsf.ide" version="0.0.0"/>
  <plugin id="org.modewright.ui" version="0.0.0"/>
  <plugin id="org.modewright.editor" version="0.0.0"/>
  <plugin id="org.modewright.diagram" version="0.0.0"/>
  <plugin id="org.modewright.simulator" version="0.0.0"/>
  <plugin id="org.modewright.welcome" version="0.0.0"/>
</feature>
