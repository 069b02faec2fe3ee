<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.analyses">
    <contribution id="plastic-fatigue" name="Plastic fatigue" class="org.beachmark.vibration.internal.contributions.PlasticAnalysis"
        description="The reliability of an elasto-plastic oscillator under white noise."/>
    <contribution id="ground-motion" name="Response to a ground motion" class="org.beachmark.vibration.internal.contributions.GroundMotionAnalysis"
        description="Hysteresis, ductility and damage of the oscillator under a record."/>
  </extension>
</plugin>
