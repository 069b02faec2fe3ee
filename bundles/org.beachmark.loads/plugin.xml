<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.analyses">
    <contribution id="rainflow-count" class="org.beachmark.loads.internal.contributions.CountAnalysis"
        name="%analyses.rainflow-count.name" description="%analyses.rainflow-count.description"/>
    <contribution id="campaign" class="org.beachmark.loads.internal.campaigns.CampaignAnalysis"
        name="%analyses.campaign.name" description="%analyses.campaign.description"/>
  </extension>
  <extension point="org.beachmark.core.loadings">
    <contribution id="history" class="org.beachmark.loads.internal.contributions.HistoryLoading"
        name="%loadings.history.name" description="%loadings.history.description"/>
    <contribution id="spectrum" class="org.beachmark.loads.internal.contributions.SpectrumFileLoading"
        name="%loadings.spectrum.name" description="%loadings.spectrum.description"/>
    <contribution id="table" class="org.beachmark.loads.internal.contributions.TableLoading"
        name="%loadings.table.name" description="%loadings.table.description"/>
    <contribution id="beta" class="org.beachmark.loads.internal.contributions.BetaLoading"
        name="%loadings.beta.name" description="%loadings.beta.description"/>
    <contribution id="constant" class="org.beachmark.loads.internal.contributions.ConstantLoading"
        name="%loadings.constant.name" description="%loadings.constant.description"/>
    <contribution id="sequence" class="org.beachmark.loads.internal.contributions.BlockLoading"
        name="%loadings.sequence.name" description="%loadings.sequence.description"/>
    <contribution id="ordered-history" class="org.beachmark.loads.internal.contributions.HistoryLoading"
        name="%loadings.ordered-history.name" description="%loadings.ordered-history.description"/>
    <contribution id="psd" class="org.beachmark.loads.internal.contributions.PsdLoading$InFile"
        name="%loadings.psd.name" description="%loadings.psd.description"/>
    <contribution id="psd-table" class="org.beachmark.loads.internal.contributions.PsdLoading$Typed"
        name="%loadings.psd-table.name" description="%loadings.psd-table.description"/>
    <contribution id="psd-record" class="org.beachmark.loads.internal.contributions.PsdRecordLoading"
        name="%loadings.psd-record.name" description="%loadings.psd-record.description"/>
  </extension>
  <extension point="org.beachmark.core.spectralMethods">
    <contribution id="dirlik" class="org.beachmark.loads.internal.contributions.MethodChoices$Dirlik"
        name="%spectralMethods.dirlik.name" description="%spectralMethods.dirlik.description"/>
    <contribution id="tovo-benasciutti" class="org.beachmark.loads.internal.contributions.MethodChoices$TovoBenasciutti"
        name="%spectralMethods.tovo-benasciutti.name" description="%spectralMethods.tovo-benasciutti.description"/>
    <contribution id="zhao-baker" class="org.beachmark.loads.internal.contributions.MethodChoices$ZhaoBaker"
        name="%spectralMethods.zhao-baker.name" description="%spectralMethods.zhao-baker.description"/>
    <contribution id="narrow-band" class="org.beachmark.loads.internal.contributions.MethodChoices$NarrowBand"
        name="%spectralMethods.narrow-band.name" description="%spectralMethods.narrow-band.description"/>
    <contribution id="wirsching-light" class="org.beachmark.loads.internal.contributions.MethodChoices$WirschingLight"
        name="%spectralMethods.wirsching-light.name" description="%spectralMethods.wirsching-light.description"/>
    <contribution id="alpha-0.75" class="org.beachmark.loads.internal.contributions.MethodChoices$Alpha"
        name="%spectralMethods.alpha-0.75.name" description="%spectralMethods.alpha-0.75.description"/>
    <contribution id="single-moment" class="org.beachmark.loads.internal.contributions.MethodChoices$SingleMoment"
        name="%spectralMethods.single-moment.name" description="%spectralMethods.single-moment.description"/>
    <contribution id="jiao-moan" class="org.beachmark.loads.internal.contributions.MethodChoices$JiaoMoan"
        name="%spectralMethods.jiao-moan.name" description="%spectralMethods.jiao-moan.description"/>
  </extension>
</plugin>
