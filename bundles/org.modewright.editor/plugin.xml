<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.modewright.editor.specification" name="TLSF Specification" base-type="org.eclipse.core.runtime.text"
        file-extensions="tlsf" default-charset="UTF-8" describer="org.modewright.editor.Encoding"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.modewright.editor.tlsf" name="TLSF Editor" icon="icons/specification.svg" default="true"
        class="org.modewright.editor.TlsfEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.modewright.editor.specification"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.modewright.editor.specification" icon="icons/specification.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.modewright.editor.specification" class="org.modewright.editor.presentation.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.modewright.editor.specification" class="org.modewright.editor.problems.ProblemReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.modewright.editor.specification" class="org.modewright.editor.presentation.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.modewright.editor.specification" class="org.modewright.editor.presentation.Occurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.modewright.editor.specification" class="org.modewright.editor.presentation.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.modewright.editor.specification" class="org.modewright.editor.assist.Completions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.modewright.editor.hover" contentType="org.modewright.editor.specification" class="org.modewright.editor.assist.Hovers"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.modewright.editor.specification" class="org.modewright.editor.assist.Indenting"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.modewright.editor.specification" class="org.modewright.editor.problems.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.modewright.editor.declarations" name="TLSF Declaration" activate="true"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.modewright.editor.navigation.DeclarationLinks"/>
  </extension>

  <!-- Commands. Each editor activates their handlers. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.modewright.editor.context" name="Editing TLSF" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.modewright.editor.openDeclaration" categoryId="org.modewright.ui.commands" name="Open Declaration"
        description="Go to where the name at the caret is declared"/>
    <command id="org.modewright.editor.findReferences" categoryId="org.modewright.ui.commands" name="Find References"
        description="List the uses of the name at the caret"/>
    <command id="org.modewright.editor.quickOutline" categoryId="org.modewright.ui.commands" name="Quick Outline"
        description="Go to a section, name or requirement"/>
    <command id="org.modewright.editor.rename" categoryId="org.modewright.ui.commands" name="Rename..."
        description="Rename the name at the caret, and its uses"/>
    <command id="org.modewright.editor.format" categoryId="org.modewright.ui.commands" name="Format"
        description="Lay out the file or the selection"/>
    <command id="org.modewright.editor.toggleComment" categoryId="org.modewright.ui.commands" name="Toggle Comment"
        description="Turn the selected lines into comments, or back"/>
    <command id="org.modewright.editor.proposeModes" categoryId="org.modewright.ui.commands" name="Propose Modes..."
        description="Write a MODES section from an enum output or from outputs that exclude each other"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.modewright.editor.proposeModes" icon="icons/mode.svg"/>
    <image commandId="org.modewright.editor.quickOutline" icon="icons/block.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.modewright.editor.openDeclaration" sequence="F3" contextId="org.modewright.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.modewright.editor.findReferences" sequence="M1+M2+G" contextId="org.modewright.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.modewright.editor.quickOutline" sequence="M1+O" contextId="org.modewright.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.modewright.editor.rename" sequence="M2+M3+R" contextId="org.modewright.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.modewright.editor.format" sequence="M1+M2+F" contextId="org.modewright.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.modewright.editor.toggleComment" sequence="M1+/" contextId="org.modewright.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.modewright.editor.toggleComment" sequence="M1+7" contextId="org.modewright.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.modewright.editor.proposeModes" sequence="M2+M3+M" contextId="org.modewright.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TlsfEditorContext?after=group.open">
      <command commandId="org.modewright.editor.openDeclaration"/>
      <command commandId="org.modewright.editor.findReferences"/>
      <command commandId="org.modewright.editor.quickOutline"/>
    </menuContribution>
    <menuContribution locationURI="popup:#TlsfEditorContext?after=group.edit">
      <command commandId="org.modewright.editor.rename"/>
      <command commandId="org.modewright.editor.format"/>
      <command commandId="org.modewright.editor.toggleComment"/>
      <command commandId="org.modewright.editor.proposeModes"/>
    </menuContribution>
  </extension>

  <!-- Wizards -->
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.modewright.editor.newProject" name="Modewright Project" category="org.modewright.ui.wizards" icon="icons/project.svg"
        project="true" finalPerspective="org.modewright.ui.perspective" class="org.modewright.editor.project.NewProjectWizard">
      <description>Create a project whose specifications are checked and projected on save.</description>
    </wizard>
    <wizard id="org.modewright.editor.newSpecification" name="TLSF Specification" category="org.modewright.ui.wizards"
        icon="icons/specification.svg" class="org.modewright.editor.project.NewSpecificationWizard">
      <description>Create a small specification with two modes, to start from.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.modewright.editor.imports" name="Modewright"/>
    <wizard id="org.modewright.editor.import" name="Requirements from FRET or a Spreadsheet" category="org.modewright.editor.imports"
        icon="icons/specification.svg" class="org.modewright.editor.importing.ImportWizard">
      <description>Turn a FRET export (JSON) or a table of sentences (CSV, XLSX) into specifications.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.modewright.ui.perspective">
      <newWizardShortcut id="org.modewright.editor.newProject"/>
      <newWizardShortcut id="org.modewright.editor.newSpecification"/>
    </perspectiveExtension>
  </extension>

  <!-- Colours: these are the light theme's. -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.modewright.editor.colors" label="TLSF Editor"/>
    <colorDefinition id="org.modewright.editor.color.keyword" categoryId="org.modewright.editor.colors" label="Keywords" value="127,0,85"/>
    <colorDefinition id="org.modewright.editor.color.temporal" categoryId="org.modewright.editor.colors" label="Temporal operators" value="190,20,60"/>
    <colorDefinition id="org.modewright.editor.color.comment" categoryId="org.modewright.editor.colors" label="Comments" value="95,110,100"/>
    <colorDefinition id="org.modewright.editor.color.string" categoryId="org.modewright.editor.colors" label="Strings" value="20,115,50"/>
    <colorDefinition id="org.modewright.editor.color.number" categoryId="org.modewright.editor.colors" label="Numbers" value="100,70,190"/>
    <colorDefinition id="org.modewright.editor.color.input" categoryId="org.modewright.editor.colors" label="Inputs" value="0,80,200"/>
    <colorDefinition id="org.modewright.editor.color.output" categoryId="org.modewright.editor.colors" label="Outputs" value="170,80,0"/>
    <colorDefinition id="org.modewright.editor.color.constant" categoryId="org.modewright.editor.colors" label="Parameters and enum values" value="0,115,115"/>
    <colorDefinition id="org.modewright.editor.color.definition" categoryId="org.modewright.editor.colors" label="Definitions and enums" value="105,95,0"/>
    <colorDefinition id="org.modewright.editor.color.mode" categoryId="org.modewright.editor.colors" label="Mode names" value="30,30,30"/>
    <colorDefinition id="org.modewright.editor.color.scope" categoryId="org.modewright.editor.colors" label="Sentences: scope" value="160,30,30"/>
    <colorDefinition id="org.modewright.editor.color.condition" categoryId="org.modewright.editor.colors" label="Sentences: condition" value="130,115,0"/>
    <colorDefinition id="org.modewright.editor.color.component" categoryId="org.modewright.editor.colors" label="Sentences: component" value="20,115,50"/>
    <colorDefinition id="org.modewright.editor.color.timing" categoryId="org.modewright.editor.colors" label="Sentences: timing" value="0,105,160"/>
    <colorDefinition id="org.modewright.editor.color.response" categoryId="org.modewright.editor.colors" label="Sentences: response" value="135,40,170"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
</plugin>
