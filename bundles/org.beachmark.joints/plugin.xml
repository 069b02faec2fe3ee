<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.analyses">
    <contribution id="joint-stress" class="org.beachmark.joints.internal.contributions.JointStressAnalysis"
        name="%analyses.joint-stress.name" description="%analyses.joint-stress.description"/>
    <contribution id="bolted-comparison" class="org.beachmark.joints.internal.contributions.BoltedComparison"
        name="%analyses.bolted-comparison.name" description="%analyses.bolted-comparison.description"/>
  </extension>
  <extension point="org.beachmark.core.jointTypes">
    <contribution id="bolted" class="org.beachmark.joints.internal.contributions.BoltedJoint"
        name="%jointTypes.bolted.name" description="%jointTypes.bolted.description"/>
    <contribution id="web-flange" class="org.beachmark.joints.internal.contributions.WebFlangeWeld"
        name="%jointTypes.web-flange.name" description="%jointTypes.web-flange.description"/>
    <contribution id="nominal" class="org.beachmark.joints.internal.contributions.NominalDetail"
        name="%jointTypes.nominal.name" description="%jointTypes.nominal.description"/>
    <contribution id="hot-spot" class="org.beachmark.joints.internal.contributions.HotSpot"
        name="%jointTypes.hot-spot.name" description="%jointTypes.hot-spot.description"/>
    <contribution id="transverse-attachment" class="org.beachmark.joints.internal.contributions.ToeJoint$Transverse"
        name="%jointTypes.transverse-attachment.name" description="%jointTypes.transverse-attachment.description"/>
    <contribution id="gusset" class="org.beachmark.joints.internal.contributions.ToeJoint$Gusset"
        name="%jointTypes.gusset.name" description="%jointTypes.gusset.description"/>
    <contribution id="cover-plate" class="org.beachmark.joints.internal.contributions.ToeJoint$CoverPlate"
        name="%jointTypes.cover-plate.name" description="%jointTypes.cover-plate.description"/>
    <contribution id="butt-weld" class="org.beachmark.joints.internal.contributions.ToeJoint$Butt"
        name="%jointTypes.butt-weld.name" description="%jointTypes.butt-weld.description"/>
    <contribution id="cruciform-root" class="org.beachmark.joints.internal.contributions.CruciformRoot"
        name="%jointTypes.cruciform-root.name" description="%jointTypes.cruciform-root.description"/>
  </extension>
</plugin>
