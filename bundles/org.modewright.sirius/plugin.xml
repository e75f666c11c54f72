<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.modewright.sirius" name="Modewright" class="org.modewright.sirius.Component"/>
  </extension>

  <extension point="org.eclipse.gmf.runtime.diagram.ui.layoutProviders">
    <layoutProvider class="org.modewright.sirius.LayoutAll"><Priority name="Highest"/></layoutProvider>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.modewright.sirius.Relocation"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.modewright.diagram.open" class="org.modewright.sirius.OpenInSiriusHandler">
      <activeWhen>
        <and>
          <with variable="org.eclipse.core.runtime.Platform">
            <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.diagram.ui"/>
          </with>
          <!-- Always true. A handler outranks the default one only if it names a workbench variable. -->
          <with variable="activeWorkbenchWindow"><instanceof value="org.eclipse.ui.IWorkbenchWindow"/></with>
        </and>
      </activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:modewright:modemachine" class="org.modewright.sirius.ReadOnlyItems"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
          org.eclipse.emf.edit.provider.IStructuredItemContentProvider
          org.eclipse.emf.edit.provider.ITreeItemContentProvider
          org.eclipse.emf.edit.provider.IItemLabelProvider
          org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
</plugin>
