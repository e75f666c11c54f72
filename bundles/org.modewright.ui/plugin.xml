<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- On save -->
  <extension point="org.eclipse.core.resources.natures" id="nature" name="Modewright">
    <runtime><run class="org.modewright.ui.files.ModewrightNature"/></runtime>
    <builder id="org.modewright.ui.builder"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="Modewright Builder">
    <builder hasNature="true"><run class="org.modewright.ui.build.SpecificationBuilder"/></builder>
  </extension>

  <!-- Markers. Those of a synthesis are not saved: each session makes them anew for the files that are unchanged. -->
  <extension point="org.eclipse.core.resources.markers" id="problem" name="TLSF Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <attribute name="fixes"/>
    <attribute name="textDigest"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="result" name="Synthesis Result">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="finding" name="Synthesis Finding">
    <super type="org.modewright.ui.result"/>
    <attribute name="code"/>
    <attribute name="fixes"/>
    <attribute name="textDigest"/>
    <attribute name="related"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="verdict" name="Realizability">
    <super type="org.modewright.ui.result"/>
    <attribute name="mode"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="realizable" name="Realizable">
    <super type="org.modewright.ui.verdict"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="unrealizable" name="Unrealizable">
    <super type="org.modewright.ui.verdict"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="unknown" name="Realizability unknown">
    <super type="org.modewright.ui.verdict"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.modewright.ui.realizable" markerType="org.modewright.ui.realizable"/>
    <type name="org.modewright.ui.unrealizable" markerType="org.modewright.ui.unrealizable"/>
    <type name="org.modewright.ui.unknown" markerType="org.modewright.ui.unknown"/>
  </extension>
  <!-- The modes of a family share a line, where the worst verdict must be on top. -->
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.modewright.ui.realizable" label="Realizable" icon="icons/realizable.svg"
        presentationLayer="7" contributesToHeader="false" includeOnPreferencePage="true"
        colorPreferenceKey="modewright.realizable.color" colorPreferenceValue="46,158,79"
        verticalRulerPreferenceKey="modewright.realizable.ruler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="modewright.realizable.overview" overviewRulerPreferenceValue="true"
        textPreferenceKey="modewright.realizable.text" textPreferenceValue="true"
        textStylePreferenceKey="modewright.realizable.style" textStylePreferenceValue="UNDERLINE"/>
    <specification annotationType="org.modewright.ui.unrealizable" label="Unrealizable" icon="icons/unrealizable.svg"
        presentationLayer="9" contributesToHeader="false" includeOnPreferencePage="true"
        colorPreferenceKey="modewright.unrealizable.color" colorPreferenceValue="198,47,59"
        verticalRulerPreferenceKey="modewright.unrealizable.ruler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="modewright.unrealizable.overview" overviewRulerPreferenceValue="true"
        textPreferenceKey="modewright.unrealizable.text" textPreferenceValue="true"
        textStylePreferenceKey="modewright.unrealizable.style" textStylePreferenceValue="UNDERLINE"/>
    <specification annotationType="org.modewright.ui.unknown" label="Realizability unknown" icon="icons/unknown.svg"
        presentationLayer="8" contributesToHeader="false" includeOnPreferencePage="true"
        colorPreferenceKey="modewright.unknown.color" colorPreferenceValue="201,138,18"
        verticalRulerPreferenceKey="modewright.unknown.ruler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="modewright.unknown.overview" overviewRulerPreferenceValue="true"
        textPreferenceKey="modewright.unknown.text" textPreferenceValue="true"
        textStylePreferenceKey="modewright.unknown.style" textStylePreferenceValue="UNDERLINE"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerImageProviders">
    <imageprovider id="org.modewright.ui.realizable" markertype="org.modewright.ui.realizable" icon="icons/realizable.svg"/>
    <imageprovider id="org.modewright.ui.unrealizable" markertype="org.modewright.ui.unrealizable" icon="icons/unrealizable.svg"/>
    <imageprovider id="org.modewright.ui.unknown" markertype="org.modewright.ui.unknown" icon="icons/unknown.svg"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.modewright.ui.problem" class="org.modewright.ui.markers.Resolutions"/>
    <markerResolutionGenerator markerType="org.modewright.ui.finding" class="org.modewright.ui.markers.Resolutions"/>
  </extension>

  <!-- Synthesize -->
  <extension point="org.eclipse.core.expressions.definitions">
    <!-- A specification is selected, or one is in the active editor and no other resource is selected. -->
    <definition id="org.modewright.ui.onSpecification">
      <or>
        <iterate operator="or" ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IResource">
            <instanceof value="org.eclipse.core.resources.IFile"/>
            <test property="org.eclipse.core.resources.name" value="*.tlsf"/>
          </adapt>
        </iterate>
        <and>
          <not>
            <iterate operator="or" ifEmpty="false"><instanceof value="org.eclipse.core.resources.IResource"/></iterate>
          </not>
          <with variable="activeEditorInput">
            <adapt type="org.eclipse.core.resources.IResource">
              <or>
                <test property="org.eclipse.core.resources.name" value="*.tlsf"/>
                <test property="org.eclipse.core.resources.name" value="*.modes.aird"/>
              </or>
            </adapt>
          </with>
        </and>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.modewright.ui.commands" name="Modewright"/>
    <command id="org.modewright.ui.synthesize" categoryId="org.modewright.ui.commands" name="Synthesize"
        description="Find out whether the specification can be met, and write its controller"/>
    <command id="org.modewright.ui.synthesizeWhole" categoryId="org.modewright.ui.commands" name="Synthesize as a Whole"
        description="Synthesize without splitting the specification into its modes"/>
    <command id="org.modewright.ui.repair" categoryId="org.modewright.ui.commands" name="Repair..."
        description="Choose an edit that makes the specification realizable, or that meets a warning"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.modewright.ui.synthesize" icon="icons/synthesize.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.modewright.ui.synthesize" class="org.modewright.ui.view.SynthesizeHandler">
      <enabledWhen><reference definitionId="org.modewright.ui.onSpecification"/></enabledWhen>
    </handler>
    <handler commandId="org.modewright.ui.synthesizeWhole" class="org.modewright.ui.view.SynthesizeHandler">
      <enabledWhen><reference definitionId="org.modewright.ui.onSpecification"/></enabledWhen>
    </handler>
    <handler commandId="org.modewright.ui.repair" class="org.modewright.ui.view.RepairHandler">
      <enabledWhen><reference definitionId="org.modewright.ui.onSpecification"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.modewright.ui.repair" sequence="M2+M3+P" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.modewright.ui.synthesize" sequence="M2+M3+H" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?before=additions">
      <separator name="org.modewright.ui.group" visible="true"/>
      <command commandId="org.modewright.ui.synthesize">
        <visibleWhen checkEnabled="false"><reference definitionId="org.modewright.ui.onSpecification"/></visibleWhen>
      </command>
      <command commandId="org.modewright.ui.synthesizeWhole">
        <visibleWhen checkEnabled="false"><reference definitionId="org.modewright.ui.onSpecification"/></visibleWhen>
      </command>
      <command commandId="org.modewright.ui.repair">
        <visibleWhen checkEnabled="false"><reference definitionId="org.modewright.ui.onSpecification"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.modewright.ui.toolbar" label="Modewright">
        <command commandId="org.modewright.ui.synthesize" tooltip="Synthesize a controller"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.modewright.ui.synthesis?before=additions">
      <command commandId="org.modewright.ui.synthesize" tooltip="Synthesize a controller"/>
    </menuContribution>
  </extension>

  <!-- The workbench -->
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.modewright.ui.perspective" name="Modewright" icon="icons/modewright.svg" class="org.modewright.ui.Perspective">
      <description>Write specifications with modes, and synthesize their controllers.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.modewright.ui.views" name="Modewright"/>
    <view id="org.modewright.ui.synthesis" name="Synthesis" category="org.modewright.ui.views" icon="icons/synthesis.svg"
        class="org.modewright.ui.view.SynthesisView">
      <description>The verdicts, conflicts and solver jobs of each synthesis.</description>
    </view>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.modewright.ui.wizards" name="Modewright"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.modewright.ui.preferences" name="Modewright" class="org.modewright.ui.preferences.SolverPage">
      <keywordReference id="org.modewright.ui.solvers"/>
    </page>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.modewright.ui.properties" name="Modewright" class="org.modewright.ui.preferences.ProjectPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject"><test property="org.eclipse.core.resources.open"/></adapt>
      </enabledWhen>
    </page>
  </extension>
  <extension point="org.eclipse.ui.keywords">
    <keyword id="org.modewright.ui.solvers" label="TLSF synthesis solver Strix ltlsynt Owl timeout monolithic"/>
  </extension>
</plugin>
