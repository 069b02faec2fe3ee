<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.analyses">
    <contribution id="crack-growth-life" name="Crack growth life" class="org.beachmark.fracture.internal.contributions.LifeAnalysis"
        description="The cycles in which a crack grows from its initial to its final size, beside Miner's life."/>
    <contribution id="crack-growth-fit" name="Growth law from tests" class="org.beachmark.fracture.internal.calibration.CalibrationAnalysis"
        description="C and m with their scatter, from measured crack sizes against cycles."/>
  </extension>
  <extension point="org.beachmark.core.crackGeometries">
    <contribution id="penny" name="Penny crack" class="org.beachmark.fracture.internal.geometries.PennyCrack"
        description="A buried circular crack of radius a, as from a blowhole in a fillet weld. F = 2/π."/>
    <contribution id="constant" name="Constant factor" class="org.beachmark.fracture.internal.geometries.ConstantFactor"
        description="Any crack whose geometry factor hardly changes as it grows."/>
    <contribution id="centre" name="Centre crack" class="org.beachmark.fracture.internal.geometries.CentreCrack"
        description="A through crack in the middle of a plate in tension; a is half its length."/>
    <contribution id="edge" name="Edge crack" class="org.beachmark.fracture.internal.geometries.EdgeCrack"
        description="A through crack from one edge of a plate in tension; a is its whole depth."/>
    <contribution id="table" name="Table of F(a)" class="org.beachmark.fracture.internal.geometries.TabulatedFactor"
        description="Your own geometry factors, linear between the rows."/>
    <contribution id="surface" name="Surface crack" class="org.beachmark.fracture.internal.geometries.SurfaceCrack"
        description="Semi-elliptical, of depth a and length 2c, in tension and bending."/>
    <contribution id="weld-toe" name="Surface crack at a weld toe" class="org.beachmark.fracture.internal.geometries.SurfaceCrack$AtWeldToe"
        description="A surface crack with the weld-toe factor Mk."/>
    <contribution id="surface-profile" name="Surface crack in a stress profile" class="org.beachmark.fracture.internal.geometries.SurfaceCrack$InProfile"
        description="A surface crack under stresses from a finite element run (Albrecht-Yamada)."/>
    <contribution id="edge-profile" name="Edge crack in a stress profile" class="org.beachmark.fracture.internal.geometries.ProfileCrack"
        description="A straight front under stresses from a finite element run."/>
    <contribution id="embedded" name="Embedded crack" class="org.beachmark.fracture.internal.geometries.EmbeddedCrack"
        description="An ellipse of 2a by 2c in the middle of a plate."/>
    <contribution id="corner" name="Corner crack" class="org.beachmark.fracture.internal.geometries.CornerCrack"
        description="A quarter ellipse at the edge of a plate."/>
    <contribution id="hole-corner" name="Corner crack at a hole" class="org.beachmark.fracture.internal.geometries.HoleCrack$Corner"
        description="One or two quarter ellipses: a along the bore, c along the face."/>
    <contribution id="hole" name="Through crack at a hole" class="org.beachmark.fracture.internal.geometries.HoleCrack$Through"
        description="One or two through cracks; a runs from the edge of the hole."/>
  </extension>
  <extension point="org.beachmark.core.growthLaws">
    <contribution id="paris" name="Paris with a threshold" class="org.beachmark.fracture.internal.laws.ParisLaw"
        description="da/dN = C ΔK^m above the threshold, and no growth at or below it."/>
    <contribution id="steel" name="Published law for steel" class="org.beachmark.fracture.internal.laws.SteelPresets"
        description="JSSC, BS 7910 simplified, IIW, Barsom, or Hirt and Fisher."/>
    <contribution id="bs7910" name="BS 7910 two-stage" class="org.beachmark.fracture.internal.laws.Bs7910Law"
        description="The published constants, by environment and stress ratio."/>
    <contribution id="two-stage" name="Two stages" class="org.beachmark.fracture.internal.laws.TwoStageLaw"
        description="The lower of two power laws of your own."/>
    <contribution id="jssc" name="JSSC form" class="org.beachmark.fracture.internal.laws.JsscLaw"
        description="da/dN = C (ΔK^m − ΔKth^m)."/>
    <contribution id="walker" name="Walker" class="org.beachmark.fracture.internal.laws.WalkerLaw"
        description="A power law that rises with the stress ratio."/>
    <contribution id="forman" name="Forman" class="org.beachmark.fracture.internal.laws.FormanLaw"
        description="A law that runs away as Kmax nears the toughness."/>
    <contribution id="nasgro" name="NASGRO equation" class="org.beachmark.fracture.internal.laws.NasgroLaw"
        description="With crack closure, a threshold and the toughness."/>
    <contribution id="table" name="Table of da/dN" class="org.beachmark.fracture.internal.laws.TabulatedLaw"
        description="Your own rates against ΔK and R."/>
  </extension>
  <extension point="org.beachmark.core.retardations">
    <contribution id="wheeler" name="Wheeler" class="org.beachmark.fracture.internal.retardation.Wheeler"
        description="Slows the growth within the plastic zone of an overload."/>
    <contribution id="willenborg" name="Generalised Willenborg" class="org.beachmark.fracture.internal.retardation.Willenborg"
        description="Lowers Kmax and Kmin within the plastic zone of an overload."/>
  </extension>
</plugin>
