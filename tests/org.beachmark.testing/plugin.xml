<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Contributions that come in as a stranger's would. -->
<plugin>
  <extension point="org.beachmark.core.crackGeometries">
    <contribution id="test-power" name="Power of the size" class="org.beachmark.testing.Strangers$PowerGeometry"/>
    <contribution id="test-throws" name="Throws" class="org.beachmark.testing.Strangers$ThrowingGeometry"/>
    <contribution id="test-noise" name="Noise" class="org.beachmark.testing.Strangers$NoisyGeometry"/>
    <contribution id="test-no-class" name="No class" class="org.beachmark.testing.Absent"/>
  </extension>
  <extension point="org.beachmark.core.growthLaws">
    <contribution id="test-cubic" name="Cubic law" class="org.beachmark.testing.Strangers$CubicLaw"/>
  </extension>
  <extension point="org.beachmark.core.damageRules">
    <contribution id="test-corten" name="Corten-Dolan" class="org.beachmark.testing.Strangers$CortenDolan"/>
  </extension>
  <extension point="org.beachmark.core.jointTypes">
    <contribution id="test-rivet" name="Rivet" class="org.beachmark.testing.Strangers$Rivet"/>
  </extension>
  <extension point="org.beachmark.core.retardations">
    <contribution id="test-halving" name="Halving" class="org.beachmark.testing.Strangers$Halving"/>
  </extension>
  <extension point="org.beachmark.core.loadModels">
    <contribution id="test-crane" name="Crane" class="org.beachmark.testing.Strangers$Crane"/>
  </extension>
</plugin>
