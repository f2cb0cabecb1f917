<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.insula.index.VamSplitTree">
  <implementation class="org.insula.index.VamSplitTree"/>
  <service><provide interface="org.insula.index.IndexBuilder"/></service>
</scr:component>
