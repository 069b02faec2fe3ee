<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.beachmark.ui.help.manual" name="%commands.manual.name"
        defaultHandler="org.beachmark.ui.help.internal.ManualHandler"/>
    <command id="org.beachmark.ui.help.tutorial" name="%commands.tutorial.name"
        defaultHandler="org.beachmark.ui.help.internal.TutorialHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=manual">
      <command commandId="org.beachmark.ui.help.manual" label="%menus.manual.label" mnemonic="%menus.manual.mnemonic"/>
      <command commandId="org.beachmark.ui.help.tutorial" label="%menus.tutorial.label" mnemonic="%menus.tutorial.mnemonic"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.beachmark.app.keys" contextId="org.eclipse.ui.contexts.dialogAndWindow" sequence="F1"
        commandId="org.beachmark.ui.help.manual"/>
  </extension>
</plugin>
