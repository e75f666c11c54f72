<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.modewright.simulator.view" name="Simulator" icon="icons/simulator.svg"
        category="org.modewright.ui.views" class="org.modewright.simulator.view.SimulatorView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.modewright.simulator.open" name="Simulate" categoryId="org.modewright.ui.commands"
        description="Run the controller step by step, or replay a conflict"
        defaultHandler="org.modewright.simulator.view.SimulateHandler"/>
    <command id="org.modewright.simulator.export" name="Export Controller..." categoryId="org.modewright.ui.commands"
        description="Write the controller as C, Verilog, AIGER or HOA"
        defaultHandler="org.modewright.simulator.export.ExportHandler"/>
    <command id="org.modewright.simulator.report" name="Write Report..." categoryId="org.modewright.ui.commands"
        description="Write the result of the synthesis as one HTML page for a review"
        defaultHandler="org.modewright.simulator.export.ReportHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.modewright.simulator.open" icon="icons/simulator.svg"/>
    <image commandId="org.modewright.simulator.export" icon="icons/export.svg"/>
    <image commandId="org.modewright.simulator.report" icon="icons/report.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.modewright.simulator.open" sequence="M2+M3+U"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.modewright.simulator.report" sequence="M2+M3+J"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.modewright.simulator.export" sequence="M2+M3+K"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?endof=org.modewright.ui.group">
      <command commandId="org.modewright.simulator.open">
        <visibleWhen><reference definitionId="org.modewright.ui.onSpecification"/></visibleWhen>
      </command>
      <command commandId="org.modewright.simulator.export">
        <visibleWhen><reference definitionId="org.modewright.ui.onSpecification"/></visibleWhen>
      </command>
      <command commandId="org.modewright.simulator.report">
        <visibleWhen><reference definitionId="org.modewright.ui.onSpecification"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.modewright.ui.toolbar">
      <command commandId="org.modewright.simulator.open" tooltip="Simulate the controller"/>
      <command commandId="org.modewright.simulator.export" tooltip="Export the controller"/>
      <command commandId="org.modewright.simulator.report" tooltip="Write the report"/>
    </menuContribution>
  </extension>
</plugin>
