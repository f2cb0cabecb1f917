<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<!-- It starts the feature, so a new bundle needs no change here. -->
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="automaticIncludeRequirements" value="true"/>
  <booleanAttribute key="automaticValidate" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <booleanAttribute key="default" value="false"/>
  <stringAttribute key="featureDefaultLocation" value="workspace"/>
  <stringAttribute key="featurePluginResolution" value="workspace"/>
  <stringAttribute key="location" value="${workspace_loc}/../runtime-Insula"/>
  <mapAttribute key="org.eclipse.debug.core.environmentVariables">
    <mapEntry key="GDK_BACKEND" value="x11"/>
  </mapAttribute>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-consoleLog"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-Dfile.encoding=UTF-8"/>
  <stringAttribute key="pde.version" value="3.3"/>
  <stringAttribute key="product" value="org.insula.ui.product"/>
  <setAttribute key="selected_features">
    <setEntry value="org.insula.feature:default"/>
  </setAttribute>
  <booleanAttribute key="useCustomFeatures" value="true"/>
  <booleanAttribute key="useDefaultConfig" value="true"/>
  <booleanAttribute key="useDefaultConfigArea" value="true"/>
  <booleanAttribute key="useProduct" value="true"/>
</launchConfiguration>
