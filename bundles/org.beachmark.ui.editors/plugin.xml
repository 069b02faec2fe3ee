<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.beachmark.ui.editors.study" name="%editors.study.name" icon="icons/study.svg"
        class="org.beachmark.ui.editors.internal.StudyEditor"/>
    <editor id="org.beachmark.ui.editors.welcome" name="%editors.welcome.name" icon="icons/study.svg"
        class="org.beachmark.ui.editors.internal.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.beachmark.ui.editors.open" name="%commands.open.name"
        defaultHandler="org.beachmark.ui.editors.internal.Commands$Open"/>
    <command id="org.beachmark.ui.editors.welcome" name="%commands.welcome.name"
        defaultHandler="org.beachmark.ui.editors.internal.Commands$Welcome"/>
    <command id="org.beachmark.ui.editors.curves" name="%commands.curves.name"
        defaultHandler="org.beachmark.ui.editors.internal.Commands$Curves"/>
    <command id="org.beachmark.ui.editors.about" name="%commands.about.name"
        defaultHandler="org.beachmark.ui.editors.internal.Commands$About"/>
    <command id="org.beachmark.ui.editors.run" name="%commands.run.name"/>
    <command id="org.beachmark.ui.editors.report" name="%commands.report.name"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.beachmark.ui.editors.studyIsOpen">
      <with variable="activeEditorId">
        <equals value="org.beachmark.ui.editors.study"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.beachmark.ui.editors.run"
        class="org.beachmark.ui.editors.internal.Commands$Run">
      <activeWhen><reference definitionId="org.beachmark.ui.editors.studyIsOpen"/></activeWhen>
    </handler>
    <handler commandId="org.beachmark.ui.editors.report"
        class="org.beachmark.ui.editors.internal.Commands$Report">
      <activeWhen><reference definitionId="org.beachmark.ui.editors.studyIsOpen"/></activeWhen>
    </handler>
  </extension>
</plugin>
