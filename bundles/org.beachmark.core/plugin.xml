<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
  <extension-point id="crackGeometries" name="Crack geometries" schema="schema/crackGeometries.exsd"/>
  <extension-point id="growthLaws" name="Growth laws" schema="schema/growthLaws.exsd"/>
  <extension-point id="retardations" name="Retardation models" schema="schema/retardations.exsd"/>
  <extension-point id="loadModels" name="Load models" schema="schema/loadModels.exsd"/>
  <extension-point id="spectralMethods" name="Spectral methods" schema="schema/spectralMethods.exsd"/>
  <extension-point id="loadings" name="Kinds of loading" schema="schema/loadings.exsd"/>
  <extension-point id="readers" name="File readers" schema="schema/readers.exsd"/>
  <extension-point id="jointTypes" name="Joint types" schema="schema/jointTypes.exsd"/>
  <extension-point id="designCurves" name="Design curves" schema="schema/designCurves.exsd"/>
  <extension-point id="details" name="Catalogues of details" schema="schema/details.exsd"/>
  <extension-point id="damageRules" name="Damage rules" schema="schema/damageRules.exsd"/>
  <extension-point id="testSources" name="Sources of fatigue tests" schema="schema/testSources.exsd"/>
  <!-- Internal: its interface is not exported. -->
  <extension-point id="questions" name="Questions of reliability" schema="schema/questions.exsd"/>
</plugin>
