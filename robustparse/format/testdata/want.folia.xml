<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xml:id="doc" generator="meelezer" version="2.2.1">
  <metadata type="native">
    <annotations>
      <text-annotation set="https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl"><annotator processor="meelezer.processor"/></text-annotation>
      <token-annotation set="https://raw.githubusercontent.com/LanguageMachines/uctodata/master/setdefinitions/tokconfig-nld.foliaset.ttl"><annotator processor="meelezer.processor"/></token-annotation>
      <paragraph-annotation><annotator processor="meelezer.processor"/></paragraph-annotation>
      <sentence-annotation><annotator processor="meelezer.processor"/></sentence-annotation>
      <pos-annotation set="http://ilk.uvt.nl/folia/sets/frog-mbpos-cgn"><annotator processor="meelezer.processor"/></pos-annotation>
      <lemma-annotation set="http://ilk.uvt.nl/folia/sets/frog-mblem-nl"><annotator processor="meelezer.processor"/></lemma-annotation>
      <morphological-annotation set="http://ilk.uvt.nl/folia/sets/frog-mbma-nl"><annotator processor="meelezer.processor"/></morphological-annotation>
      <chunking-annotation set="http://ilk.uvt.nl/folia/sets/frog-chunker-nl"><annotator processor="meelezer.processor"/></chunking-annotation>
      <entity-annotation set="http://ilk.uvt.nl/folia/sets/frog-ner-nl"><annotator processor="meelezer.processor"/></entity-annotation>
      <entity-annotation set="http://ilk.uvt.nl/folia/sets/frog-mwu-nl"><annotator processor="meelezer.processor"/></entity-annotation>
      <dependency-annotation set="http://ilk.uvt.nl/folia/sets/frog-depparse-nl"><annotator processor="meelezer.processor"/></dependency-annotation>
    </annotations>
    <provenance>
      <processor xml:id="meelezer.processor" name="meelezer" type="auto"/>
    </provenance>
    <meta id="language">nld</meta>
  </metadata>
  <text xml:id="doc.text">
    <p xml:id="doc.p.1">
      <s xml:id="doc.p.1.s.1">
        <w xml:id="doc.p.1.s.1.w.1" class="WORD">
          <t>Jan</t>
          <pos class="SPEC(deeleigen)" confidence="1.000000" head="SPEC"><feat class="deeleigen" subset="spectype"/></pos>
          <lemma class="Jan"/>
          <morphology><morpheme><t>Jan</t></morpheme></morphology>
        </w>
        <w xml:id="doc.p.1.s.1.w.2" class="WORD">
          <t>de</t>
          <pos class="SPEC(deeleigen)" confidence="1.000000" head="SPEC"><feat class="deeleigen" subset="spectype"/></pos>
          <lemma class="de"/>
          <morphology><morpheme><t>de</t></morpheme></morphology>
        </w>
        <w xml:id="doc.p.1.s.1.w.3" class="WORD" space="no">
          <t>Wit</t>
          <pos class="SPEC(deeleigen)" confidence="1.000000" head="SPEC"><feat class="deeleigen" subset="spectype"/></pos>
          <lemma class="Wit"/>
          <morphology><morpheme><t>Wit</t></morpheme></morphology>
        </w>
        <w xml:id="doc.p.1.s.1.w.4" class="PUNCTUATION">
          <t>,</t>
          <pos class="LET()" confidence="1.000000" head="LET"></pos>
          <lemma class=","/>
          <morphology><morpheme><t>,</t></morpheme></morphology>
        </w>
        <w xml:id="doc.p.1.s.1.w.5" class="WORD">
          <t>die</t>
          <pos class="VNW(betr,pron,stan,vol,persoon,getal)" confidence="1.000000" head="VNW"><feat class="betr" subset="vwtype"/><feat class="pron" subset="pdtype"/><feat class="stan" subset="naamval"/><feat class="vol" subset="status"/><feat class="persoon" subset="persoon"/><feat class="getal" subset="getal"/></pos>
          <lemma class="die"/>
          <morphology><morpheme><t>die</t></morpheme></morphology>
        </w>
        <w xml:id="doc.p.1.s.1.w.6" class="WORD" space="no">
          <t>fietst</t>
          <pos class="WW(pv,tgw,met-t)" confidence="1.000000" head="WW"><feat class="pv" subset="wvorm"/><feat class="tgw" subset="pvtijd"/><feat class="met-t" subset="pvagr"/></pos>
          <lemma class="fietsen"/>
          <morphology><morpheme><t>fiets</t></morpheme><morpheme><t>t</t></morpheme></morphology>
        </w>
        <w xml:id="doc.p.1.s.1.w.7" class="PUNCTUATION">
          <t>,</t>
          <pos class="LET()" confidence="1.000000" head="LET"></pos>
          <lemma class=","/>
          <morphology><morpheme><t>,</t></morpheme></morphology>
        </w>
        <w xml:id="doc.p.1.s.1.w.8" class="WORD">
          <t>word</t>
          <pos class="WW(pv,tgw,met-t)" confidence="1.000000" head="WW"><feat class="pv" subset="wvorm"/><feat class="tgw" subset="pvtijd"/><feat class="met-t" subset="pvagr"/></pos>
          <lemma class="worden"/>
          <morphology><morpheme><t>word</t></morpheme><morpheme><t>t</t></morpheme></morphology>
        </w>
        <w xml:id="doc.p.1.s.1.w.9" class="WORD">
          <t>door</t>
          <pos class="VZ(init)" confidence="1.000000" head="VZ"><feat class="init" subset="vztype"/></pos>
          <lemma class="door"/>
          <morphology><morpheme><t>door</t></morpheme></morphology>
        </w>
        <w xml:id="doc.p.1.s.1.w.10" class="WORD">
          <t>de</t>
          <pos class="LID(bep,stan,rest)" confidence="1.000000" head="LID"><feat class="bep" subset="lwtype"/><feat class="stan" subset="naamval"/><feat class="rest" subset="npagr"/></pos>
          <lemma class="de"/>
          <morphology><morpheme><t>de</t></morpheme></morphology>
        </w>
        <w xml:id="doc.p.1.s.1.w.11" class="WORD">
          <t>firma</t>
          <pos class="N(soort,ev,basis,zijd,stan)" confidence="1.000000" head="N"><feat class="soort" subset="ntype"/><feat class="ev" subset="getal"/><feat class="basis" subset="graad"/><feat class="zijd" subset="genus"/><feat class="stan" subset="naamval"/></pos>
          <lemma class="firma"/>
          <morphology><morpheme><t>firma</t></morpheme></morphology>
        </w>
        <w xml:id="doc.p.1.s.1.w.12" class="WORD">
          <t>B&amp;Z</t>
          <pos class="N(eigen,ev,basis,zijd,stan)" confidence="1.000000" head="N"><feat class="eigen" subset="ntype"/><feat class="ev" subset="getal"/><feat class="basis" subset="graad"/><feat class="zijd" subset="genus"/><feat class="stan" subset="naamval"/></pos>
          <lemma class="B&amp;Z"/>
          <morphology><morpheme><t>B&amp;Z</t></morpheme></morphology>
        </w>
        <w xml:id="doc.p.1.s.1.w.13" class="WORD" space="no">
          <t>opgebeld</t>
          <pos class="WW(vd,vrij,zonder)" confidence="1.000000" head="WW"><feat class="vd" subset="wvorm"/><feat class="vrij" subset="positie"/><feat class="zonder" subset="buiging"/></pos>
          <lemma class="opbellen"/>
          <morphology><morpheme><t>op</t></morpheme><morpheme><t>ge</t></morpheme><morpheme><t>bel</t></morpheme><morpheme><t>d</t></morpheme></morphology>
        </w>
        <w xml:id="doc.p.1.s.1.w.14" class="PUNCTUATION">
          <t>.</t>
          <pos class="LET()" confidence="1.000000" head="LET"></pos>
          <lemma class="."/>
          <morphology><morpheme><t>.</t></morpheme></morphology>
        </w>
        <chunking>
          <chunk class="NP" confidence="1.000000"><wref id="doc.p.1.s.1.w.1" t="Jan"/><wref id="doc.p.1.s.1.w.2" t="de"/><wref id="doc.p.1.s.1.w.3" t="Wit"/></chunk>
          <chunk class="SBAR" confidence="1.000000"><wref id="doc.p.1.s.1.w.5" t="die"/></chunk>
          <chunk class="VP" confidence="1.000000"><wref id="doc.p.1.s.1.w.6" t="fietst"/></chunk>
          <chunk class="VP" confidence="1.000000"><wref id="doc.p.1.s.1.w.8" t="word"/></chunk>
          <chunk class="PP" confidence="1.000000"><wref id="doc.p.1.s.1.w.9" t="door"/></chunk>
          <chunk class="NP" confidence="1.000000"><wref id="doc.p.1.s.1.w.10" t="de"/><wref id="doc.p.1.s.1.w.11" t="firma"/></chunk>
          <chunk class="NP" confidence="1.000000"><wref id="doc.p.1.s.1.w.12" t="B&amp;Z"/></chunk>
          <chunk class="VP" confidence="1.000000"><wref id="doc.p.1.s.1.w.13" t="opgebeld"/></chunk>
        </chunking>
        <entities>
          <entity class="per" confidence="1" set="http://ilk.uvt.nl/folia/sets/frog-ner-nl"><wref id="doc.p.1.s.1.w.1" t="Jan"/><wref id="doc.p.1.s.1.w.2" t="de"/><wref id="doc.p.1.s.1.w.3" t="Wit"/></entity>
          <entity class="org" confidence="1" set="http://ilk.uvt.nl/folia/sets/frog-ner-nl"><wref id="doc.p.1.s.1.w.12" t="B&amp;Z"/></entity>
        </entities>
        <entities>
          <entity set="http://ilk.uvt.nl/folia/sets/frog-mwu-nl"><wref id="doc.p.1.s.1.w.1" t="Jan"/><wref id="doc.p.1.s.1.w.2" t="de"/><wref id="doc.p.1.s.1.w.3" t="Wit"/></entity>
        </entities>
        <dependencies>
          <dependency class="su"><hd><wref id="doc.p.1.s.1.w.8" t="word"/></hd><dep><wref id="doc.p.1.s.1.w.1" t="Jan"/><wref id="doc.p.1.s.1.w.2" t="de"/><wref id="doc.p.1.s.1.w.3" t="Wit"/></dep></dependency>
          <dependency class="punct"><hd><wref id="doc.p.1.s.1.w.1" t="Jan"/><wref id="doc.p.1.s.1.w.2" t="de"/><wref id="doc.p.1.s.1.w.3" t="Wit"/></hd><dep><wref id="doc.p.1.s.1.w.4" t=","/></dep></dependency>
          <dependency class="mod"><hd><wref id="doc.p.1.s.1.w.1" t="Jan"/><wref id="doc.p.1.s.1.w.2" t="de"/><wref id="doc.p.1.s.1.w.3" t="Wit"/></hd><dep><wref id="doc.p.1.s.1.w.5" t="die"/></dep></dependency>
          <dependency class="body"><hd><wref id="doc.p.1.s.1.w.5" t="die"/></hd><dep><wref id="doc.p.1.s.1.w.6" t="fietst"/></dep></dependency>
          <dependency class="punct"><hd><wref id="doc.p.1.s.1.w.6" t="fietst"/></hd><dep><wref id="doc.p.1.s.1.w.7" t=","/></dep></dependency>
          <dependency class="mod"><hd><wref id="doc.p.1.s.1.w.13" t="opgebeld"/></hd><dep><wref id="doc.p.1.s.1.w.9" t="door"/></dep></dependency>
          <dependency class="det"><hd><wref id="doc.p.1.s.1.w.11" t="firma"/></hd><dep><wref id="doc.p.1.s.1.w.10" t="de"/></dep></dependency>
          <dependency class="obj1"><hd><wref id="doc.p.1.s.1.w.9" t="door"/></hd><dep><wref id="doc.p.1.s.1.w.11" t="firma"/></dep></dependency>
          <dependency class="app"><hd><wref id="doc.p.1.s.1.w.11" t="firma"/></hd><dep><wref id="doc.p.1.s.1.w.12" t="B&amp;Z"/></dep></dependency>
          <dependency class="vc"><hd><wref id="doc.p.1.s.1.w.8" t="word"/></hd><dep><wref id="doc.p.1.s.1.w.13" t="opgebeld"/></dep></dependency>
          <dependency class="punct"><hd><wref id="doc.p.1.s.1.w.13" t="opgebeld"/></hd><dep><wref id="doc.p.1.s.1.w.14" t="."/></dep></dependency>
        </dependencies>
      </s>
    </p>
  </text>
</FoLiA>
