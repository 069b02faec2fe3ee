<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.core.readers">
    <contribution id="delimited" name="Delimited text" class="org.beachmark.io.internal.text.DelimitedReader"
        description="Columns parted by commas, semicolons, tabs or spaces; plain, zip or gzip."/>
    <contribution id="xlsx" name="Workbook" class="org.beachmark.io.internal.xlsx.XlsxReader"
        description="One sheet of an xlsx file."/>
    <contribution id="toa5" name="Campbell TOA5" class="org.beachmark.io.internal.instruments.Toa5Reader"
        description="The text table of a Campbell Scientific logger."/>
    <contribution id="catman" name="HBM catman ASCII" class="org.beachmark.io.internal.instruments.CatmanReader"
        description="The text export of catman, with its channel information."/>
    <contribution id="lvm" name="LabVIEW LVM" class="org.beachmark.io.internal.instruments.LvmReader"
        description="LabVIEW's measurement file in text."/>
    <contribution id="tdms" name="NI TDMS" class="org.beachmark.io.internal.tdms.TdmsReader"
        description="National Instruments' binary measurement file, with DAQmx raw data."/>
    <contribution id="rpc3" name="RPC III" class="org.beachmark.io.internal.instruments.Rpc3Reader"
        description="The binary time history of MTS and nCode."/>
    <contribution id="uff58" name="Universal file 58" class="org.beachmark.io.internal.uff.UffReader"
        description="Time histories in data sets 58 and 58b."/>
    <contribution id="at2" name="PEER AT2" class="org.beachmark.io.internal.instruments.At2Reader"
        description="A ground motion of the PEER databases."/>
    <contribution id="knet" name="K-NET" class="org.beachmark.io.internal.instruments.KnetReader"
        description="A ground motion of NIED's K-NET or KiK-net, in ASCII."/>
  </extension>
</plugin>
