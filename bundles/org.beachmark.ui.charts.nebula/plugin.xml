<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.ui.charts.chartViews">
    <contribution id="org.beachmark.ui.charts.nebula" name="%chartViews.nebula.name"
        description="%chartViews.nebula.description" class="org.beachmark.ui.charts.nebula.internal.NebulaFactory"/>
  </extension>
</plugin>
