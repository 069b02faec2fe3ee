<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.beachmark.cli.application" name="Beachmark">
      <property name="appName" value="Beachmark"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="windowImages" value="icons/beachmark16.png,icons/beachmark32.png,icons/beachmark48.png,icons/beachmark128.png,icons/beachmark256.png"/>
    </product>
  </extension>
  <extension point="org.beachmark.cli.desktop">
    <desktop class="org.beachmark.app.internal.WorkbenchDesktop"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.beachmark.app.perspective" name="%perspectives.perspective.name" class="org.beachmark.app.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="%menus.file.label" mnemonic="%menus.file.mnemonic">
        <menu id="templates" label="%menus.templates.label" mnemonic="%menus.templates.mnemonic">
          <dynamic id="org.beachmark.app.templates" class="org.beachmark.ui.editors.internal.StartingPoints$Templates"/>
        </menu>
        <command commandId="org.beachmark.ui.editors.open" label="%menus.open.label" mnemonic="%menus.open.mnemonic"/>
        <menu id="recent" label="%menus.recent.label" mnemonic="%menus.recent.mnemonic">
          <dynamic id="org.beachmark.app.recent" class="org.beachmark.ui.editors.internal.StartingPoints$Recent"/>
        </menu>
        <menu id="examples" label="%menus.examples.label" mnemonic="%menus.examples.mnemonic">
          <dynamic id="org.beachmark.app.examples" class="org.beachmark.ui.editors.internal.StartingPoints$Examples"/>
        </menu>
        <separator name="save" visible="true"/>
        <command commandId="org.beachmark.ui.editors.save" mnemonic="%menus.save.mnemonic"/>
        <command commandId="org.beachmark.ui.editors.saveAs" label="%menus.saveAs.label" mnemonic="%menus.saveAs.mnemonic"/>
        <command commandId="org.beachmark.ui.editors.close" mnemonic="%menus.close.mnemonic"/>
        <separator name="quit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="%menus.quit.label" mnemonic="%menus.quit.mnemonic"/>
      </menu>
      <menu id="edit" label="%menus.edit.label" mnemonic="%menus.edit.mnemonic">
        <command commandId="org.beachmark.ui.editors.undo" mnemonic="%menus.undo.mnemonic"/>
        <command commandId="org.beachmark.ui.editors.redo" mnemonic="%menus.redo.mnemonic"/>
      </menu>
      <menu id="study" label="%menus.study.label" mnemonic="%menus.study.mnemonic">
        <command commandId="org.beachmark.ui.editors.run" mnemonic="%menus.run.mnemonic"/>
        <command commandId="org.beachmark.ui.editors.report" label="%menus.report.label" mnemonic="%menus.report.mnemonic"/>
      </menu>
      <menu id="window" label="%menus.window.label" mnemonic="%menus.window.mnemonic">
        <command commandId="org.eclipse.ui.views.showView" label="%menus.results.label">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.beachmark.ui.editors.results"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%menus.chart.label">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.beachmark.ui.editors.chart"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%menus.problems.label">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.beachmark.ui.editors.problems"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%menus.progress.label">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.beachmark.ui.editors.progress"/>
        </command>
        <separator name="layout" visible="true"/>
        <command commandId="org.beachmark.ui.editors.resetLayout"/>
        <command commandId="org.eclipse.ui.window.preferences" label="%menus.preferences.label"/>
      </menu>
      <menu id="help" label="%menus.help.label" mnemonic="%menus.help.mnemonic">
        <separator name="manual" visible="false"/>
        <separator name="product" visible="true"/>
        <command commandId="org.beachmark.ui.editors.welcome" mnemonic="%menus.welcome.mnemonic"/>
        <command commandId="org.beachmark.ui.editors.curves" mnemonic="%menus.curves.mnemonic"/>
        <command commandId="org.beachmark.ui.editors.about" mnemonic="%menus.about.mnemonic"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.beachmark.app.tools">
        <command commandId="org.beachmark.ui.editors.welcome" tooltip="%menus.templates.label"/>
        <command commandId="org.beachmark.ui.editors.open"/>
        <command commandId="org.beachmark.ui.editors.save"/>
        <separator name="history" visible="true"/>
        <command commandId="org.beachmark.ui.editors.undo"/>
        <command commandId="org.beachmark.ui.editors.redo"/>
        <separator name="results" visible="true"/>
        <command commandId="org.beachmark.ui.editors.run"/>
        <command commandId="org.beachmark.ui.editors.report"/>
      </toolbar>
    </menuContribution>
  </extension>
  <!-- A scheme without a parent, so that none of the IDE's keys come along. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.beachmark.app.keys" name="Beachmark"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+N" commandId="org.beachmark.ui.editors.welcome"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+O" commandId="org.beachmark.ui.editors.open"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+S" commandId="org.beachmark.ui.editors.save"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+M2+S" commandId="org.beachmark.ui.editors.saveAs"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+W" commandId="org.beachmark.ui.editors.close"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+Z" commandId="org.beachmark.ui.editors.undo"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+Y" commandId="org.beachmark.ui.editors.redo"/>
    <key schemeId="org.beachmark.app.keys" sequence="F5" commandId="org.beachmark.ui.editors.run"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+P" commandId="org.beachmark.ui.editors.report"/>
  </extension>
</plugin>
