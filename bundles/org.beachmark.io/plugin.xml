<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.readers">
    <!-- Before delimited text, which would take any file. -->
    <contribution id="zip" class="org.beachmark.io.internal.zip.ZipReader"
        name="%readers.zip.name" description="%readers.zip.description"/>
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
    <contribution id="catman-bin" class="org.beachmark.io.internal.catman.CatmanBinReader"
        name="%readers.catman-bin.name" description="%readers.catman-bin.description"/>
    <contribution id="tob" class="org.beachmark.io.internal.campbell.TobReader"
        name="%readers.tob.name" description="%readers.tob.description"/>
    <contribution id="imc" class="org.beachmark.io.internal.imc.ImcReader"
        name="%readers.imc.name" description="%readers.imc.description"/>
    <contribution id="mat" class="org.beachmark.io.internal.arrays.MatReader"
        name="%readers.mat.name" description="%readers.mat.description"/>
    <contribution id="hdf5" class="org.beachmark.io.internal.arrays.Hdf5Reader"
        name="%readers.hdf5.name" description="%readers.hdf5.description"/>
    <contribution id="parquet" class="org.beachmark.io.internal.parquet.ParquetReader"
        name="%readers.parquet.name" description="%readers.parquet.description"/>
    <contribution id="weigh-in-motion" class="org.beachmark.io.internal.weighing.WeighingReader"
        name="%readers.weigh-in-motion.name" description="%readers.weigh-in-motion.description"/>
  </extension>
</plugin>
