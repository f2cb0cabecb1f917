<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>

<plugin>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated city -->
      <package
            uri="urn:insula:city:1"
            class="org.insula.model.city.CityPackage"
            genModel="model/city.genmodel"/>
   </extension>

</plugin>
