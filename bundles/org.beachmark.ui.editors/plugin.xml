<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.beachmark.ui.editors.study" name="%editors.study.name" icon="icons/study.svg"
        class="org.beachmark.ui.editors.internal.StudyEditor"/>
    <editor id="org.beachmark.ui.editors.welcome" name="%editors.welcome.name" icon="icons/study.svg"
        class="org.beachmark.ui.editors.internal.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.beachmark.ui.editors.results" name="%views.results.name" icon="icons/results.svg" allowMultiple="true"
        class="org.beachmark.ui.editors.internal.views.ResultsView"/>
    <view id="org.beachmark.ui.editors.chart" name="%views.chart.name" icon="icons/chart.svg" allowMultiple="true"
        class="org.beachmark.ui.editors.internal.views.ChartsView"/>
    <view id="org.beachmark.ui.editors.problems" name="%views.problems.name" icon="icons/problems.svg" allowMultiple="true"
        class="org.beachmark.ui.editors.internal.views.ProblemsView"/>
    <view id="org.beachmark.ui.editors.progress" name="%views.progress.name" icon="icons/progress.svg" allowMultiple="true"
        class="org.beachmark.ui.editors.internal.views.ProgressView"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.beachmark.ui.editors.general" name="%preferences.general.name"
        class="org.beachmark.ui.editors.internal.GeneralPreferences"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.beachmark.ui.editors.open" name="%commands.open.name"
        defaultHandler="org.beachmark.ui.editors.internal.Commands$Open"/>
    <command id="org.beachmark.ui.editors.welcome" name="%commands.welcome.name"
        defaultHandler="org.beachmark.ui.editors.internal.Commands$Welcome"/>
    <command id="org.beachmark.ui.editors.close" name="%commands.close.name"
        defaultHandler="org.beachmark.ui.editors.internal.Commands$Close"/>
    <command id="org.beachmark.ui.editors.resetLayout" name="%commands.resetLayout.name"
        defaultHandler="org.beachmark.ui.editors.internal.Commands$ResetLayout"/>
    <command id="org.beachmark.ui.editors.curves" name="%commands.curves.name"
        defaultHandler="org.beachmark.ui.editors.internal.Commands$Curves"/>
    <command id="org.beachmark.ui.editors.about" name="%commands.about.name"
        defaultHandler="org.beachmark.ui.editors.internal.Commands$About"/>
    <command id="org.beachmark.ui.editors.save" name="%commands.save.name"
        defaultHandler="org.beachmark.ui.editors.internal.StudyCommands$Save"/>
    <command id="org.beachmark.ui.editors.saveAs" name="%commands.saveAs.name"
        defaultHandler="org.beachmark.ui.editors.internal.StudyCommands$SaveAs"/>
    <command id="org.beachmark.ui.editors.undo" name="%commands.undo.name"
        defaultHandler="org.beachmark.ui.editors.internal.StudyCommands$Undo"/>
    <command id="org.beachmark.ui.editors.redo" name="%commands.redo.name"
        defaultHandler="org.beachmark.ui.editors.internal.StudyCommands$Redo"/>
    <command id="org.beachmark.ui.editors.run" name="%commands.run.name"
        defaultHandler="org.beachmark.ui.editors.internal.StudyCommands$Run"/>
    <command id="org.beachmark.ui.editors.report" name="%commands.report.name"
        defaultHandler="org.beachmark.ui.editors.internal.StudyCommands$Report"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.beachmark.ui.editors.welcome" icon="icons/study.svg"/>
    <image commandId="org.beachmark.ui.editors.open" icon="icons/open.svg"/>
    <image commandId="org.beachmark.ui.editors.save" icon="icons/save.svg"/>
    <image commandId="org.beachmark.ui.editors.undo" icon="icons/undo.svg"/>
    <image commandId="org.beachmark.ui.editors.redo" icon="icons/redo.svg"/>
    <image commandId="org.beachmark.ui.editors.run" icon="icons/run.svg"/>
    <image commandId="org.beachmark.ui.editors.report" icon="icons/report.svg"/>
  </extension>
</plugin>
