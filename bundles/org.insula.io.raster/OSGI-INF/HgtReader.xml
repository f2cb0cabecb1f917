<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.insula.io.raster.HgtReader">
  <implementation class="org.insula.io.raster.HgtReader"/>
  <service><provide interface="org.insula.io.elevation.ElevationReader"/></service>
</scr:component>
