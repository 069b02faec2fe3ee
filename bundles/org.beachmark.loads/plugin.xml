<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.analyses">
    <contribution id="rainflow-count" class="org.beachmark.loads.internal.contributions.CountAnalysis"
        name="%analyses.rainflow-count.name" description="%analyses.rainflow-count.description"/>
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
  </extension>
</plugin>
