<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.analyses">
    <contribution id="joint-stress" name="Stress in a joint" class="org.beachmark.joints.internal.contributions.JointStressAnalysis"
        description="The stress that governs fatigue under one load."/>
    <contribution id="bolted-comparison" name="Bolted tests compared" class="org.beachmark.joints.internal.contributions.BoltedComparison"
        description="Tests of bolted joints, fitted on equivalent, net and gross stress."/>
  </extension>
  <extension point="org.beachmark.core.jointTypes">
    <contribution id="bolted" name="Double-shear bolted joint" class="org.beachmark.joints.internal.contributions.BoltedJoint"
        description="The stress at a first-row hole. The loading is the stress on the gross section."/>
    <contribution id="web-flange" name="Web-to-flange weld" class="org.beachmark.joints.internal.contributions.WebFlangeWeld"
        description="A longitudinal fillet weld. It proposes a detail category and a penny crack."/>
    <contribution id="nominal" name="Nominal-stress detail" class="org.beachmark.joints.internal.contributions.NominalDetail"
        description="Nominal stress times a concentration factor. It may propose a detail category."/>
    <contribution id="hot-spot" name="Hot spot at a weld toe" class="org.beachmark.joints.internal.contributions.HotSpot"
        description="Surface stresses extrapolated to the toe. It proposes an IIW curve."/>
    <contribution id="transverse-attachment" name="Transverse attachment or cruciform" class="org.beachmark.joints.internal.contributions.ToeJoint$Transverse"
        description="It proposes a crack at the weld toe and a detail category."/>
    <contribution id="gusset" name="Longitudinal gusset" class="org.beachmark.joints.internal.contributions.ToeJoint$Gusset"
        description="It proposes a crack at the toe of the end weld and a detail category."/>
    <contribution id="cover-plate" name="Cover plate end" class="org.beachmark.joints.internal.contributions.ToeJoint$CoverPlate"
        description="It proposes a crack in the flange at the end weld and a detail category."/>
    <contribution id="butt-weld" name="Transverse butt weld" class="org.beachmark.joints.internal.contributions.ToeJoint$Butt"
        description="It proposes a crack at the toe of the cap and a detail category."/>
  </extension>
</plugin>
