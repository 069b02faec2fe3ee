<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.analyses">
    <contribution id="crack-growth-life" class="org.beachmark.fracture.internal.contributions.LifeAnalysis"
        name="%analyses.crack-growth-life.name" description="%analyses.crack-growth-life.description"/>
    <contribution id="crack-growth-fit" class="org.beachmark.fracture.internal.calibration.CalibrationAnalysis"
        name="%analyses.crack-growth-fit.name" description="%analyses.crack-growth-fit.description"/>
    <contribution id="flaw-assessment" class="org.beachmark.fracture.internal.flaws.FlawAnalysis"
        name="%analyses.flaw-assessment.name" description="%analyses.flaw-assessment.description"/>
  </extension>
  <extension point="org.beachmark.core.crackGeometries">
    <contribution id="penny" class="org.beachmark.fracture.internal.geometries.PennyCrack"
        name="%crackGeometries.penny.name" description="%crackGeometries.penny.description"/>
    <contribution id="constant" class="org.beachmark.fracture.internal.geometries.ConstantFactor"
        name="%crackGeometries.constant.name" description="%crackGeometries.constant.description"/>
    <contribution id="centre" class="org.beachmark.fracture.internal.geometries.CentreCrack"
        name="%crackGeometries.centre.name" description="%crackGeometries.centre.description"/>
    <contribution id="edge" class="org.beachmark.fracture.internal.geometries.EdgeCrack"
        name="%crackGeometries.edge.name" description="%crackGeometries.edge.description"/>
    <contribution id="table" class="org.beachmark.fracture.internal.geometries.TabulatedFactor"
        name="%crackGeometries.table.name" description="%crackGeometries.table.description"/>
    <contribution id="surface" class="org.beachmark.fracture.internal.geometries.SurfaceCrack"
        name="%crackGeometries.surface.name" description="%crackGeometries.surface.description"/>
    <contribution id="weld-toe" class="org.beachmark.fracture.internal.geometries.SurfaceCrack$AtWeldToe"
        name="%crackGeometries.weld-toe.name" description="%crackGeometries.weld-toe.description"/>
    <contribution id="surface-profile" class="org.beachmark.fracture.internal.geometries.SurfaceCrack$InProfile"
        name="%crackGeometries.surface-profile.name" description="%crackGeometries.surface-profile.description"/>
    <contribution id="edge-profile" class="org.beachmark.fracture.internal.geometries.ProfileCrack"
        name="%crackGeometries.edge-profile.name" description="%crackGeometries.edge-profile.description"/>
    <contribution id="embedded" class="org.beachmark.fracture.internal.geometries.EmbeddedCrack"
        name="%crackGeometries.embedded.name" description="%crackGeometries.embedded.description"/>
    <contribution id="corner" class="org.beachmark.fracture.internal.geometries.CornerCrack"
        name="%crackGeometries.corner.name" description="%crackGeometries.corner.description"/>
    <contribution id="hole-corner" class="org.beachmark.fracture.internal.geometries.HoleCrack$Corner"
        name="%crackGeometries.hole-corner.name" description="%crackGeometries.hole-corner.description"/>
    <contribution id="hole" class="org.beachmark.fracture.internal.geometries.HoleCrack$Through"
        name="%crackGeometries.hole.name" description="%crackGeometries.hole.description"/>
    <contribution id="weld-root" class="org.beachmark.fracture.internal.welds.RootCrack"
        name="%crackGeometries.weld-root.name" description="%crackGeometries.weld-root.description"/>
  </extension>
  <extension point="org.beachmark.core.growthLaws">
    <contribution id="paris" class="org.beachmark.fracture.internal.laws.ParisLaw"
        name="%growthLaws.paris.name" description="%growthLaws.paris.description"/>
    <contribution id="steel" class="org.beachmark.fracture.internal.laws.SteelPresets"
        name="%growthLaws.steel.name" description="%growthLaws.steel.description"/>
    <contribution id="bs7910" class="org.beachmark.fracture.internal.laws.Bs7910Law"
        name="%growthLaws.bs7910.name" description="%growthLaws.bs7910.description"/>
    <contribution id="two-stage" class="org.beachmark.fracture.internal.laws.TwoStageLaw"
        name="%growthLaws.two-stage.name" description="%growthLaws.two-stage.description"/>
    <contribution id="jssc" class="org.beachmark.fracture.internal.laws.JsscLaw"
        name="%growthLaws.jssc.name" description="%growthLaws.jssc.description"/>
    <contribution id="walker" class="org.beachmark.fracture.internal.laws.WalkerLaw"
        name="%growthLaws.walker.name" description="%growthLaws.walker.description"/>
    <contribution id="forman" class="org.beachmark.fracture.internal.laws.FormanLaw"
        name="%growthLaws.forman.name" description="%growthLaws.forman.description"/>
    <contribution id="nasgro" class="org.beachmark.fracture.internal.laws.NasgroLaw"
        name="%growthLaws.nasgro.name" description="%growthLaws.nasgro.description"/>
    <contribution id="table" class="org.beachmark.fracture.internal.laws.TabulatedLaw"
        name="%growthLaws.table.name" description="%growthLaws.table.description"/>
  </extension>
  <extension point="org.beachmark.core.retardations">
    <contribution id="wheeler" class="org.beachmark.fracture.internal.retardation.Wheeler"
        name="%retardations.wheeler.name" description="%retardations.wheeler.description"/>
    <contribution id="willenborg" class="org.beachmark.fracture.internal.retardation.Willenborg"
        name="%retardations.willenborg.name" description="%retardations.willenborg.description"/>
  </extension>
</plugin>
