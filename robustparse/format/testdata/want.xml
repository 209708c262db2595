<?xml version="1.0" encoding="UTF-8"?>
<alpino_ds version="1.6">
  <node id="0" begin="0" end="14" rel="top" cat="top">
    <node id="1" begin="0" end="13" rel="--" cat="smain">
      <node id="2" begin="0" end="6" rel="su" index="1" cat="np">
        <node id="3" begin="0" end="3" rel="hd" cat="mwu">
          <node id="4" begin="0" end="1" rel="mwp" word="Jan" lemma="Jan" postag="SPEC(deeleigen)" pt="spec" spectype="deeleigen"/>
          <node id="5" begin="1" end="2" rel="mwp" word="de" lemma="de" postag="SPEC(deeleigen)" pt="spec" spectype="deeleigen"/>
          <node id="6" begin="2" end="3" rel="mwp" word="Wit" lemma="Wit" postag="SPEC(deeleigen)" pt="spec" spectype="deeleigen"/>
        </node>
        <node id="7" begin="4" end="6" rel="mod" cat="rel">
          <node id="8" begin="4" end="5" rel="rhd" index="2" word="die" lemma="die" postag="VNW(betr,pron,stan,vol,persoon,getal)" pt="vnw" vwtype="betr" pdtype="pron" naamval="stan" status="vol" persoon="persoon" getal="getal"/>
          <node id="9" begin="4" end="6" rel="body" cat="ssub">
            <node id="10" begin="4" end="5" rel="su" index="2"/>
            <node id="11" begin="5" end="6" rel="hd" word="fietst" lemma="fietsen" postag="WW(pv,tgw,met-t)" pt="ww" wvorm="pv" pvtijd="tgw" pvagr="met-t"/>
          </node>
        </node>
      </node>
      <node id="12" begin="7" end="8" rel="hd" word="word" lemma="worden" postag="WW(pv,tgw,met-t)" pt="ww" wvorm="pv" pvtijd="tgw" pvagr="met-t"/>
      <node id="13" begin="0" end="13" rel="vc" cat="ppart">
        <node id="14" begin="0" end="6" rel="obj1" index="1"/>
        <node id="15" begin="8" end="12" rel="mod" cat="pp">
          <node id="16" begin="8" end="9" rel="hd" word="door" lemma="door" postag="VZ(init)" pt="vz" vztype="init"/>
          <node id="17" begin="9" end="12" rel="obj1" cat="np">
            <node id="18" begin="9" end="10" rel="det" word="de" lemma="de" postag="LID(bep,stan,rest)" pt="lid" lwtype="bep" naamval="stan" npagr="rest"/>
            <node id="19" begin="10" end="11" rel="hd" word="firma" lemma="firma" postag="N(soort,ev,basis,zijd,stan)" pt="n" ntype="soort" getal="ev" graad="basis" genus="zijd" naamval="stan"/>
            <node id="20" begin="11" end="12" rel="app" word="B&amp;Z" lemma="B&amp;Z" postag="N(eigen,ev,basis,zijd,stan)" pt="n" ntype="eigen" getal="ev" graad="basis" genus="zijd" naamval="stan"/>
          </node>
        </node>
        <node id="21" begin="12" end="13" rel="hd" word="opgebeld" lemma="opbellen" postag="WW(vd,vrij,zonder)" pt="ww" wvorm="vd" positie="vrij" buiging="zonder"/>
      </node>
    </node>
    <node id="22" begin="3" end="4" rel="--" word="," lemma="," postag="LET()" pt="let"/>
    <node id="23" begin="6" end="7" rel="--" word="," lemma="," postag="LET()" pt="let"/>
    <node id="24" begin="13" end="14" rel="--" word="." lemma="." postag="LET()" pt="let"/>
  </node>
  <sentence sentid="1">Jan de Wit , die fietst , word door de firma B&amp;Z opgebeld .</sentence>
  <comments>
    <comment>stem-t (×0,25): word → wordt, vanwege &#34;Jan&#34;</comment>
  </comments>
</alpino_ds>
