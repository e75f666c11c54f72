<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Only in the ready-to-run workbench. An Eclipse has one help system, and keeps its own. -->
<plugin>
  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.modewright.help.ManualHelp"/>
  </extension>
  <!-- By itself F1 asks for a part's help context, and none is registered here. -->
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F1" commandId="org.eclipse.ui.help.dynamicHelp"
        contextId="org.eclipse.ui.contexts.window" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <!-- The platform puts Cheat Sheets in the Help menu even where they are not installed. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.modewright.help.cheatSheets" name="Cheat Sheets">
      <enabledWhen>
        <with variable="org.eclipse.core.runtime.Platform">
          <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.ui.cheatsheets"/>
        </with>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.modewright.help.cheatSheets" isEqualityPattern="true"
        pattern="org.eclipse.platform/org.eclipse.ui.cheatsheets.actions.CheatSheetHelpMenuAction"/>
  </extension>
</plugin>
