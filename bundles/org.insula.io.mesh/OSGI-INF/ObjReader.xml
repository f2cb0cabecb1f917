<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.insula.io.mesh.ObjReader">
  <implementation class="org.insula.io.mesh.ObjReader"/>
  <service><provide interface="org.insula.io.CityReader"/></service>
</scr:component>
