<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="modewright" label="Modewright">
    <description>Controllers from TLSF specifications with modes.</description>
  </category-def>
  <category-def name="modewright.sirius" label="Modewright for Sirius">
    <description>For an Eclipse that has Sirius.</description>
  </category-def>
  <feature id="org.modewright.feature"><category name="modewright"/></feature>
  <feature id="org.modewright.sirius.feature"><category name="modewright.sirius"/></feature>

  <!-- What a plain Eclipse may lack, so that the site installs offline. -->
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.ide"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="com.google.inject"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.gson"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="jakarta.inject.jakarta.inject-api"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.logicng"/>
</site>
