<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.analyses">
    <contribution id="damage" class="org.beachmark.sn.internal.contributions.DamageAnalysis"
        name="%analyses.damage.name" description="%analyses.damage.description"/>
    <contribution id="sn-fit" class="org.beachmark.sn.internal.contributions.FitAnalysis"
        name="%analyses.sn-fit.name" description="%analyses.sn-fit.description"/>
  </extension>
  <extension point="org.beachmark.core.designCurves">
    <contribution id="en1993" class="org.beachmark.sn.internal.curves.Eurocode"
        name="%designCurves.en1993.name" description="%designCurves.en1993.description"/>
    <contribution id="en1993-shear" class="org.beachmark.sn.internal.curves.EurocodeShear"
        name="%designCurves.en1993-shear.name" description="%designCurves.en1993-shear.description"/>
    <contribution id="aashto" class="org.beachmark.sn.internal.curves.Aashto"
        name="%designCurves.aashto.name" description="%designCurves.aashto.description"/>
    <contribution id="iiw" class="org.beachmark.sn.internal.curves.Iiw"
        name="%designCurves.iiw.name" description="%designCurves.iiw.description"/>
    <contribution id="dnv" class="org.beachmark.sn.internal.curves.Dnv"
        name="%designCurves.dnv.name" description="%designCurves.dnv.description"/>
    <contribution id="jssc" class="org.beachmark.sn.internal.curves.Jssc"
        name="%designCurves.jssc.name" description="%designCurves.jssc.description"/>
    <contribution id="custom" class="org.beachmark.sn.internal.curves.CustomCurve"
        name="%designCurves.custom.name" description="%designCurves.custom.description"/>
    <contribution id="detail" class="org.beachmark.sn.internal.curves.ByDetail"
        name="%designCurves.detail.name" description="%designCurves.detail.description"/>
    <contribution id="proposed" class="org.beachmark.sn.internal.curves.AsProposed"
        name="%designCurves.proposed.name" description="%designCurves.proposed.description"/>
  </extension>
  <extension point="org.beachmark.core.details">
    <contribution id="en1993" class="org.beachmark.sn.internal.details.EurocodeDetails" name="%details.en1993.name"/>
    <contribution id="aashto" class="org.beachmark.sn.internal.details.AashtoDetails" name="%details.aashto.name"/>
    <contribution id="rivets" class="org.beachmark.sn.internal.details.RivetDetails" name="%details.rivets.name"/>
    <contribution id="jssc" class="org.beachmark.sn.internal.details.JsscDetails" name="%details.jssc.name"/>
  </extension>
  <extension point="org.beachmark.core.damageRules">
    <contribution id="standard" class="org.beachmark.sn.internal.contributions.Rules$Standard"
        name="%damageRules.standard.name" description="%damageRules.standard.description"/>
    <contribution id="miner" class="org.beachmark.sn.internal.contributions.Rules$Miner"
        name="%damageRules.miner.name" description="%damageRules.miner.description"/>
    <contribution id="modified-miner" class="org.beachmark.sn.internal.contributions.Rules$ModifiedMiner"
        name="%damageRules.modified-miner.name" description="%damageRules.modified-miner.description"/>
    <contribution id="haibach" class="org.beachmark.sn.internal.contributions.Rules$Haibach"
        name="%damageRules.haibach.name" description="%damageRules.haibach.description"/>
  </extension>
  <extension point="org.beachmark.core.testSources">
    <contribution id="file" class="org.beachmark.sn.internal.contributions.TestTable$FromFile"
        name="%testSources.file.name" description="%testSources.file.description"/>
    <contribution id="table" class="org.beachmark.sn.internal.contributions.TestTable$Typed"
        name="%testSources.table.name" description="%testSources.table.description"/>
  </extension>
</plugin>
