<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.insula.io.osm.OsmReader">
  <implementation class="org.insula.io.osm.OsmReader"/>
  <service><provide interface="org.insula.io.CityReader"/></service>
</scr:component>
