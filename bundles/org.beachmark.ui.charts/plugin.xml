<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="chartViews" name="Chart views" schema="schema/chartViews.exsd"/>
  <extension point="org.beachmark.ui.charts.chartViews">
    <contribution id="standard" name="%chartViews.standard.name" description="%chartViews.standard.description"
        class="org.beachmark.ui.charts.internal.CanvasFactory"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.beachmark.ui.charts.preferences" name="%preferencePages.charts.name"
        class="org.beachmark.ui.charts.internal.ChartsPage"/>
  </extension>
</plugin>
