<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.analyses">
    <contribution id="damage" name="Damage on a design curve" class="org.beachmark.sn.internal.contributions.DamageAnalysis"
        description="The damage sum, life and utilisation, with all rules compared."/>
    <contribution id="sn-fit" name="S-N line from tests" class="org.beachmark.sn.internal.contributions.FitAnalysis"
        description="Slope, scatter, characteristic strength and detail category."/>
  </extension>
  <extension point="org.beachmark.core.designCurves">
    <contribution id="en1993" name="EN 1993-1-9:2005" class="org.beachmark.sn.internal.curves.Eurocode"
        description="Direct stress. From secondary sources."/>
    <contribution id="en1993-shear" name="EN 1993-1-9:2005, shear" class="org.beachmark.sn.internal.curves.EurocodeShear"
        description="From secondary sources."/>
    <contribution id="aashto" name="AASHTO LRFD" class="org.beachmark.sn.internal.curves.Aashto"
        description="From secondary sources."/>
    <contribution id="iiw" name="IIW-1823-07" class="org.beachmark.sn.internal.curves.Iiw"
        description="Normal stress, variable amplitude. From secondary sources."/>
    <contribution id="dnv" name="DNV-RP-C203, April 2016" class="org.beachmark.sn.internal.curves.Dnv"
        description="In air unless an environment is given. From secondary sources."/>
    <contribution id="jssc" name="JSSC recommendations" class="org.beachmark.sn.internal.curves.Jssc"
        description="Unconfirmed."/>
    <contribution id="custom" name="Custom curve" class="org.beachmark.sn.internal.curves.CustomCurve"
        description="Your own line of one or more slopes."/>
  </extension>
  <extension point="org.beachmark.core.damageRules">
    <contribution id="standard" name="The curve's own rule" class="org.beachmark.sn.internal.contributions.Rules$Standard"
        description="The bends and the cut-off that the standard prescribes."/>
    <contribution id="miner" name="Miner" class="org.beachmark.sn.internal.contributions.Rules$Miner"
        description="No damage below the fatigue limit."/>
    <contribution id="modified-miner" name="Modified Miner" class="org.beachmark.sn.internal.contributions.Rules$ModifiedMiner"
        description="The slope goes on below the fatigue limit."/>
    <contribution id="haibach" name="Haibach" class="org.beachmark.sn.internal.contributions.Rules$Haibach"
        description="Slope 2m − 1 below the fatigue limit."/>
  </extension>
  <extension point="org.beachmark.core.testSources">
    <contribution id="file" name="File" class="org.beachmark.sn.internal.contributions.TestTable$FromFile"
        description="One row for each test, under a header."/>
    <contribution id="table" name="Typed table" class="org.beachmark.sn.internal.contributions.TestTable$Typed"
        description="One row for each test, kept in the study."/>
  </extension>
</plugin>
