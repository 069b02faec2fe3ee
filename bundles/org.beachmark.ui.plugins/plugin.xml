<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.beachmark.ui.plugins.manage" name="%commands.ui.plugins.manage.name"
        defaultHandler="org.beachmark.ui.plugins.internal.PluginsHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help">
      <command commandId="org.beachmark.ui.plugins.manage" label="%menus.ui.plugins.manage.label" mnemonic="%menus.ui.plugins.manage.mnemonic"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.beachmark.ui.plugins.internal.FolderWatch"/>
  </extension>
</plugin>
