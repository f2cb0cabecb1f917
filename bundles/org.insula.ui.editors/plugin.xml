<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.insula.ui.editors.city" name="City" icon="platform:/plugin/org.insula.ui/icons/city.svg" class="org.insula.ui.editors.CityEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.insula.ui.editors.properties" name="Properties" icon="platform:/plugin/org.insula.ui/icons/properties.svg" category="org.insula.ui.views" class="org.insula.ui.editors.PropertiesView"/>
  </extension>
</plugin>
