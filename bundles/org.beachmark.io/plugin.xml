<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.readers">
    <contribution id="delimited" class="org.beachmark.io.internal.text.DelimitedReader"
        name="%readers.delimited.name" description="%readers.delimited.description"/>
    <contribution id="xlsx" class="org.beachmark.io.internal.xlsx.XlsxReader"
        name="%readers.xlsx.name" description="%readers.xlsx.description"/>
    <contribution id="toa5" class="org.beachmark.io.internal.instruments.Toa5Reader"
        name="%readers.toa5.name" description="%readers.toa5.description"/>
    <contribution id="catman" class="org.beachmark.io.internal.instruments.CatmanReader"
        name="%readers.catman.name" description="%readers.catman.description"/>
    <contribution id="lvm" class="org.beachmark.io.internal.instruments.LvmReader"
        name="%readers.lvm.name" description="%readers.lvm.description"/>
    <contribution id="tdms" class="org.beachmark.io.internal.tdms.TdmsReader"
        name="%readers.tdms.name" description="%readers.tdms.description"/>
    <contribution id="rpc3" class="org.beachmark.io.internal.instruments.Rpc3Reader"
        name="%readers.rpc3.name" description="%readers.rpc3.description"/>
    <contribution id="uff58" class="org.beachmark.io.internal.uff.UffReader"
        name="%readers.uff58.name" description="%readers.uff58.description"/>
    <contribution id="at2" class="org.beachmark.io.internal.instruments.At2Reader"
        name="%readers.at2.name" description="%readers.at2.description"/>
    <contribution id="knet" class="org.beachmark.io.internal.instruments.KnetReader"
        name="%readers.knet.name" description="%readers.knet.description"/>
  </extension>
</plugin>
