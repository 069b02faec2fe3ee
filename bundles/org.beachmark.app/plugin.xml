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
        <command commandId="org.eclipse.ui.file.save" mnemonic="%menus.org.eclipse.ui.file.save.mnemonic"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="%menus.org.eclipse.ui.file.saveAs.label" mnemonic="%menus.org.eclipse.ui.file.saveAs.mnemonic"/>
        <command commandId="org.eclipse.ui.file.close" mnemonic="%menus.org.eclipse.ui.file.close.mnemonic"/>
        <separator name="quit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="%menus.org.eclipse.ui.file.exit.label" mnemonic="%menus.org.eclipse.ui.file.exit.mnemonic"/>
      </menu>
      <menu id="edit" label="%menus.edit.label" mnemonic="%menus.edit.mnemonic">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="%menus.org.eclipse.ui.edit.undo.mnemonic"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="%menus.org.eclipse.ui.edit.redo.mnemonic"/>
      </menu>
      <menu id="study" label="%menus.study.label" mnemonic="%menus.study.mnemonic">
        <command commandId="org.beachmark.ui.editors.run" mnemonic="%menus.run.mnemonic"/>
        <command commandId="org.beachmark.ui.editors.report" label="%menus.report.label" mnemonic="%menus.report.mnemonic"/>
      </menu>
      <menu id="help" label="%menus.help.label" mnemonic="%menus.help.mnemonic">
        <command commandId="org.beachmark.ui.editors.welcome" mnemonic="%menus.welcome.mnemonic"/>
        <command commandId="org.beachmark.ui.editors.curves" mnemonic="%menus.curves.mnemonic"/>
        <command commandId="org.beachmark.ui.editors.about" mnemonic="%menus.about.mnemonic"/>
      </menu>
    </menuContribution>
  </extension>
  <!-- A scheme without a parent, so that none of the IDE's keys come along. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.beachmark.app.keys" name="Beachmark"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+N" commandId="org.beachmark.ui.editors.welcome"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+O" commandId="org.beachmark.ui.editors.open"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.beachmark.app.keys" sequence="F5" commandId="org.beachmark.ui.editors.run"/>
    <key schemeId="org.beachmark.app.keys" sequence="M1+P" commandId="org.beachmark.ui.editors.report"/>
  </extension>
</plugin>
