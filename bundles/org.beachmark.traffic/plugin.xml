<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.analyses">
    <contribution id="code-check" class="org.beachmark.traffic.internal.checks.CheckAnalysis"
        name="%analyses.code-check.name" description="%analyses.code-check.description"/>
  </extension>
  <extension point="org.beachmark.core.loadings">
    <contribution id="traffic" class="org.beachmark.traffic.internal.contributions.TrafficLoading"
        name="%loadings.traffic.name" description="%loadings.traffic.description"/>
  </extension>
  <extension point="org.beachmark.core.loadModels">
    <contribution id="flm4-long" class="org.beachmark.traffic.internal.models.RoadModels$Flm4Long"
        name="%loadModels.flm4-long.name" description="%loadModels.flm4-long.description"/>
    <contribution id="flm4-medium" class="org.beachmark.traffic.internal.models.RoadModels$Flm4Medium"
        name="%loadModels.flm4-medium.name" description="%loadModels.flm4-medium.description"/>
    <contribution id="flm4-local" class="org.beachmark.traffic.internal.models.RoadModels$Flm4Local"
        name="%loadModels.flm4-local.name" description="%loadModels.flm4-local.description"/>
    <contribution id="flm1" class="org.beachmark.traffic.internal.models.RoadModels$Flm1"
        name="%loadModels.flm1.name" description="%loadModels.flm1.description"/>
    <contribution id="flm2" class="org.beachmark.traffic.internal.models.RoadModels$Flm2"
        name="%loadModels.flm2.name" description="%loadModels.flm2.description"/>
    <contribution id="flm3" class="org.beachmark.traffic.internal.models.RoadModels$Flm3"
        name="%loadModels.flm3.name" description="%loadModels.flm3.description"/>
    <contribution id="rail-standard" class="org.beachmark.traffic.internal.models.RailModels$Standard"
        name="%loadModels.rail-standard.name" description="%loadModels.rail-standard.description"/>
    <contribution id="rail-heavy" class="org.beachmark.traffic.internal.models.RailModels$Heavy"
        name="%loadModels.rail-heavy.name" description="%loadModels.rail-heavy.description"/>
    <contribution id="rail-light" class="org.beachmark.traffic.internal.models.RailModels$Light"
        name="%loadModels.rail-light.name" description="%loadModels.rail-light.description"/>
    <contribution id="rail-mix" class="org.beachmark.traffic.internal.models.RailModels$Own"
        name="%loadModels.rail-mix.name" description="%loadModels.rail-mix.description"/>
    <contribution id="lm71" class="org.beachmark.traffic.internal.models.Lm71"
        name="%loadModels.lm71.name" description="%loadModels.lm71.description"/>
    <contribution id="aashto" class="org.beachmark.traffic.internal.models.AashtoTruck"
        name="%loadModels.aashto.name" description="%loadModels.aashto.description"/>
    <contribution id="japan" class="org.beachmark.traffic.internal.models.JapaneseLoad"
        name="%loadModels.japan.name" description="%loadModels.japan.description"/>
    <contribution id="vehicles" class="org.beachmark.traffic.internal.vehicles.OwnVehicles$InFile"
        name="%loadModels.vehicles.name" description="%loadModels.vehicles.description"/>
    <contribution id="typed-vehicles" class="org.beachmark.traffic.internal.vehicles.OwnVehicles$Typed"
        name="%loadModels.typed-vehicles.name" description="%loadModels.typed-vehicles.description"/>
  </extension>
</plugin>
