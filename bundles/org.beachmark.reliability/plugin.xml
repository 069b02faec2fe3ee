<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.analyses">
    <contribution id="limit-state" name="Limit state as a formula" class="org.beachmark.reliability.internal.contributions.FormulaAnalysis"
        description="The probability that a formula of random variables is below 0."/>
  </extension>
  <extension point="org.beachmark.core.questions">
    <contribution id="probability" name="Probability of failure" class="org.beachmark.reliability.internal.contributions.ProbabilityQuestion"
        description="How likely an output is to miss its bound."/>
    <contribution id="inspection-plan" name="Inspection plan" class="org.beachmark.reliability.internal.contributions.InspectionQuestion"
        description="β against years in service, and the inspections that hold a target."/>
  </extension>
</plugin>
