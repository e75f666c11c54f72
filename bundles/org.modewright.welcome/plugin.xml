<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="Modewright" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Modewright"/>
      <property name="aboutText" value="Modewright&#10;&#10;Controllers from TLSF specifications with modes.&#10;&#10;Built on Eclipse, under the Eclipse Public License 2.0."/>
      <property name="windowImages" value="icons/window.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="applicationXMI" value="org.eclipse.platform/LegacyIDE.e4xmi"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.modewright.welcome.FirstRun"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.modewright.welcome.guide" name="Guide" category="org.modewright.ui.views" icon="icons/guide.svg"
        class="org.modewright.welcome.GuideView">
      <description>A short tour of Modewright on the autopilot example.</description>
    </view>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.modewright.welcome.examples" name="Modewright Examples" category="org.modewright.ui.wizards"
        icon="platform:/plugin/org.modewright.ui/icons/modewright.svg" class="org.modewright.welcome.ExamplesWizard"
        project="true" finalPerspective="org.modewright.ui.perspective">
      <description>Create a project with the example specifications.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.modewright.ui.perspective">
      <view id="org.modewright.welcome.guide" relative="org.eclipse.ui.navigator.ProjectExplorer" relationship="bottom" ratio="0.48"/>
      <viewShortcut id="org.modewright.welcome.guide"/>
      <newWizardShortcut id="org.modewright.welcome.examples"/>
    </perspectiveExtension>
  </extension>

  <!-- Help -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.modewright.welcome.manual" categoryId="org.modewright.ui.commands" name="Modewright Manual"
        description="Read or search the manual" defaultHandler="org.modewright.welcome.manual.ManualHandler">
      <commandParameter id="topic" name="Topic: activePart for the page about the active view or editor"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.modewright.welcome.manual"/>
      <command commandId="org.eclipse.ui.views.showView" label="Modewright Guide" icon="icons/guide.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.modewright.welcome.guide"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
