<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.analyses">
    <contribution id="plastic-fatigue" class="org.beachmark.vibration.internal.contributions.PlasticAnalysis"
        name="%analyses.plastic-fatigue.name" description="%analyses.plastic-fatigue.description"/>
    <contribution id="ground-motion" class="org.beachmark.vibration.internal.contributions.GroundMotionAnalysis"
        name="%analyses.ground-motion.name" description="%analyses.ground-motion.description"/>
  </extension>
</plugin>
