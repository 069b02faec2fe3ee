<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.analyses">
    <contribution id="rainflow-count" name="Rainflow count" class="org.beachmark.loads.internal.contributions.CountAnalysis"
        description="Counts the cycles of a record to ASTM E1049."/>
  </extension>
  <extension point="org.beachmark.core.loadings">
    <contribution id="history" name="Measured record" class="org.beachmark.loads.internal.contributions.HistoryLoading"
        description="Stress or strain against time, rainflow counted."/>
    <contribution id="spectrum" name="Spectrum file" class="org.beachmark.loads.internal.contributions.SpectrumFileLoading"
        description="Stress ranges and their counts, from a file."/>
    <contribution id="table" name="Spectrum table" class="org.beachmark.loads.internal.contributions.TableLoading"
        description="Stress ranges and their counts, kept in the study."/>
    <contribution id="beta" name="Beta spectrum" class="org.beachmark.loads.internal.contributions.BetaLoading"
        description="A model spectrum: ranges in a beta distribution up to a maximum."/>
    <contribution id="constant" name="Constant range" class="org.beachmark.loads.internal.contributions.ConstantLoading"
        description="Every cycle has the same range."/>
    <contribution id="sequence" name="Sequence of blocks" class="org.beachmark.loads.internal.contributions.BlockLoading"
        description="Blocks of equal cycles in order, such as a test with an overload."/>
    <contribution id="ordered-history" name="Record, in the order of its peaks" class="org.beachmark.loads.internal.contributions.HistoryLoading"
        description="Another name for a measured record, which always keeps that order."/>
  </extension>
</plugin>
