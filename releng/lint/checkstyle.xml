<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="CyclomaticComplexity">
      <property name="max" value="12"/>
      <property name="switchBlockAsSingleDecisionPoint" value="true"/>
    </module>
    <module name="EmptyCatchBlock"/>
    <module name="MissingJavadocType"/>
    <module name="NeedBraces"/>
    <module name="RegexpSinglelineJava">
      <property name="format" value="@Property\b(?!.*seed)"/>
      <property name="message" value="Give the property a seed, so that a failure can be repeated."/>
    </module>
  </module>
</module>
