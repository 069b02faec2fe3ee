<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.beachmark.core.readers">
    <contribution id="witness" name="Witness" class="org.example.witness.WitnessReader"/>
  </extension>
</plugin>
