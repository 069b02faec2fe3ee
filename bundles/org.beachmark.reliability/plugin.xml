<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.analyses">
    <contribution id="limit-state" class="org.beachmark.reliability.internal.contributions.FormulaAnalysis"
        name="%analyses.limit-state.name" description="%analyses.limit-state.description"/>
  </extension>
  <extension point="org.beachmark.core.questions">
    <contribution id="probability" class="org.beachmark.reliability.internal.contributions.ProbabilityQuestion"
        name="%questions.probability.name" description="%questions.probability.description"/>
    <contribution id="inspection-plan" class="org.beachmark.reliability.internal.contributions.InspectionQuestion"
        name="%questions.inspection-plan.name" description="%questions.inspection-plan.description"/>
  </extension>
</plugin>
