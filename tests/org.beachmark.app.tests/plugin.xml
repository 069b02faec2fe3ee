<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.ui.charts.chartViews">
    <contribution id="org.beachmark.app.tests.list" name="List of series" description="Names the series of a chart."
        class="org.beachmark.app.tests.SeriesList$Factory"/>
  </extension>
</plugin>
