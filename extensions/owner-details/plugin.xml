<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.details">
    <contribution id="owner" name="An owner's details" class="org.example.details.OwnerDetails"/>
  </extension>
</plugin>
