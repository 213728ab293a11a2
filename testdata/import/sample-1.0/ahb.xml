<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented message type, in the form of BDEW's XML. -->
<AHB Versionsnummer="1.0">
  <AWF Pruefidentifikator="99001" Beschreibung="Ablesung">
    <M_SAMPLE>
      <S_UNH Name="Kopf" AHB_Status="Muss">
        <D_0062 Name="Referenz" AHB_Status="X"/>
        <C_S009 Name="Kennung">
          <D_0065 Name="Typ">
            <Code Name="Probenachricht" AHB_Status="X">SAMPLE</Code>
          </D_0065>
          <D_0052 Name="Version">
            <Code Name="Entwurf" AHB_Status="X">D</Code>
          </D_0052>
          <D_0054 Name="Freigabe">
            <Code Name="Ausgabe 2018" AHB_Status="X">18A</Code>
          </D_0054>
          <D_0051 Name="Organisation">
            <Code Name="UN/CEFACT" AHB_Status="X">UN</Code>
          </D_0051>
          <D_0057 Name="Fassung">
            <Code Name="Fassung" AHB_Status="X">1.0</Code>
          </D_0057>
        </C_S009>
      </S_UNH>
      <S_BGM Name="Beginn" AHB_Status="Muss">
        <C_C002 Name="Art">
          <D_1001 Name="Art der Nachricht">
            <Code Name="Zählerstände" AHB_Status="X">Z01</Code>
          </D_1001>
        </C_C002>
        <C_C106 Name="Nummer">
          <D_1004 Name="Dokumentennummer" AHB_Status="X"/>
        </C_C106>
      </S_BGM>
      <S_DTM Name="Datum" AHB_Status="Muss">
        <C_C507 Name="Datum">
          <D_2005 Name="Datum, Qualifier">
            <Code Name="Nachrichtendatum" AHB_Status="X">137</Code>
          </D_2005>
          <D_2380 Name="Zeitpunkt" AHB_Status="X"/>
          <D_2379 Name="Format">
            <Code Name="CCYYMMDDHHMMZZZ" AHB_Status="X">303</Code>
          </D_2379>
        </C_C507>
      </S_DTM>
      <G_SG1 Name="Absender" AHB_Status="Muss">
        <S_NAD Name="Absender" AHB_Status="Muss">
          <D_3035 Name="Beteiligter, Qualifier">
            <Code Name="Absender" AHB_Status="X">MS</Code>
          </D_3035>
          <C_C082 Name="Kennung">
            <D_3039 Name="MP-ID" AHB_Status="X"/>
            <D_3055 Name="Vergabestelle">
              <Code Name="GS1" AHB_Status="X">9</Code>
              <Code Name="BDEW" AHB_Status="X">293</Code>
            </D_3055>
          </C_C082>
        </S_NAD>
      </G_SG1>
      <G_SG1 Name="Empfänger" AHB_Status="Muss">
        <S_NAD Name="Empfänger" AHB_Status="Muss">
          <D_3035 Name="Beteiligter, Qualifier">
            <Code Name="Empfänger" AHB_Status="X">MR</Code>
          </D_3035>
          <C_C082 Name="Kennung">
            <D_3039 Name="MP-ID" AHB_Status="X"/>
            <D_3055 Name="Vergabestelle">
              <Code Name="GS1" AHB_Status="X">9</Code>
              <Code Name="BDEW" AHB_Status="X">293</Code>
            </D_3055>
          </C_C082>
        </S_NAD>
      </G_SG1>
      <G_SG2 Name="Vorgang" AHB_Status="Muss">
        <S_IDE Name="Vorgang" AHB_Status="Muss">
          <D_7495 Name="Objekt, Qualifier">
            <Code Name="Vorgang" AHB_Status="X">24</Code>
          </D_7495>
          <C_C206 Name="Nummer">
            <D_7402 Name="Vorgangsnummer" AHB_Status="X"/>
          </C_C206>
        </S_IDE>
        <S_RFF Name="Prüfidentifikator" AHB_Status="Muss">
          <C_C506 Name="Referenz">
            <D_1153 Name="Referenz, Qualifier">
              <Code Name="Prüfidentifikator" AHB_Status="X">Z13</Code>
            </D_1153>
            <D_1154 Name="Prüfidentifikator">
              <Code Name="Ablesung" AHB_Status="X">99001</Code>
            </D_1154>
          </C_C506>
        </S_RFF>
        <S_QTY Name="Zählerstand" AHB_Status="Muss">
          <C_C186 Name="Menge">
            <D_6063 Name="Menge, Qualifier">
              <Code Name="Abgelesen" AHB_Status="X">220</Code>
              <Code Name="Geschätzt" AHB_Status="X [2]">67</Code>
            </D_6063>
            <D_6060 Name="Stand" AHB_Status="X [901]"/>
          </C_C186>
        </S_QTY>
      </G_SG2>
      <S_UNT Name="Ende" AHB_Status="Muss">
        <D_0074 Name="Anzahl der Segmente" AHB_Status="X"/>
        <D_0062 Name="Referenz" AHB_Status="X"/>
      </S_UNT>
    </M_SAMPLE>
  </AWF>
  <AWF Pruefidentifikator="99002" Beschreibung="Keine Ablesung">
    <M_SAMPLE>
      <S_UNH Name="Kopf" AHB_Status="Muss">
        <D_0062 Name="Referenz" AHB_Status="X"/>
        <C_S009 Name="Kennung">
          <D_0065 Name="Typ">
            <Code Name="Probenachricht" AHB_Status="X">SAMPLE</Code>
          </D_0065>
          <D_0052 Name="Version">
            <Code Name="Entwurf" AHB_Status="X">D</Code>
          </D_0052>
          <D_0054 Name="Freigabe">
            <Code Name="Ausgabe 2018" AHB_Status="X">18A</Code>
          </D_0054>
          <D_0051 Name="Organisation">
            <Code Name="UN/CEFACT" AHB_Status="X">UN</Code>
          </D_0051>
          <D_0057 Name="Fassung">
            <Code Name="Fassung" AHB_Status="X">1.0</Code>
          </D_0057>
        </C_S009>
      </S_UNH>
      <S_BGM Name="Beginn" AHB_Status="Muss">
        <C_C002 Name="Art">
          <D_1001 Name="Art der Nachricht">
            <Code Name="Zählerstände" AHB_Status="X">Z01</Code>
          </D_1001>
        </C_C002>
        <C_C106 Name="Nummer">
          <D_1004 Name="Dokumentennummer" AHB_Status="X"/>
        </C_C106>
      </S_BGM>
      <S_DTM Name="Datum" AHB_Status="Muss">
        <C_C507 Name="Datum">
          <D_2005 Name="Datum, Qualifier">
            <Code Name="Nachrichtendatum" AHB_Status="X">137</Code>
          </D_2005>
          <D_2380 Name="Zeitpunkt" AHB_Status="X"/>
          <D_2379 Name="Format">
            <Code Name="CCYYMMDDHHMMZZZ" AHB_Status="X">303</Code>
          </D_2379>
        </C_C507>
      </S_DTM>
      <G_SG1 Name="Absender" AHB_Status="Muss">
        <S_NAD Name="Absender" AHB_Status="Muss">
          <D_3035 Name="Beteiligter, Qualifier">
            <Code Name="Absender" AHB_Status="X">MS</Code>
          </D_3035>
          <C_C082 Name="Kennung">
            <D_3039 Name="MP-ID" AHB_Status="X"/>
            <D_3055 Name="Vergabestelle">
              <Code Name="GS1" AHB_Status="X">9</Code>
              <Code Name="BDEW" AHB_Status="X">293</Code>
            </D_3055>
          </C_C082>
        </S_NAD>
      </G_SG1>
      <G_SG1 Name="Empfänger" AHB_Status="Muss">
        <S_NAD Name="Empfänger" AHB_Status="Muss">
          <D_3035 Name="Beteiligter, Qualifier">
            <Code Name="Empfänger" AHB_Status="X">MR</Code>
          </D_3035>
          <C_C082 Name="Kennung">
            <D_3039 Name="MP-ID" AHB_Status="X"/>
            <D_3055 Name="Vergabestelle">
              <Code Name="GS1" AHB_Status="X">9</Code>
              <Code Name="BDEW" AHB_Status="X">293</Code>
            </D_3055>
          </C_C082>
        </S_NAD>
      </G_SG1>
      <G_SG2 Name="Vorgang" AHB_Status="Muss">
        <S_IDE Name="Vorgang" AHB_Status="Muss">
          <D_7495 Name="Objekt, Qualifier">
            <Code Name="Vorgang" AHB_Status="X">24</Code>
          </D_7495>
          <C_C206 Name="Nummer">
            <D_7402 Name="Vorgangsnummer" AHB_Status="X"/>
          </C_C206>
        </S_IDE>
        <S_RFF Name="Prüfidentifikator" AHB_Status="Muss">
          <C_C506 Name="Referenz">
            <D_1153 Name="Referenz, Qualifier">
              <Code Name="Prüfidentifikator" AHB_Status="X">Z13</Code>
            </D_1153>
            <D_1154 Name="Prüfidentifikator">
              <Code Name="Keine Ablesung" AHB_Status="X">99002</Code>
            </D_1154>
          </C_C506>
        </S_RFF>
        <S_AJT Name="Grund" AHB_Status="Muss">
          <D_4465 Name="Code des Grundes">
            <Code Name="Kein Zutritt" AHB_Status="X">Z01</Code>
            <Code Name="Sonstiges" AHB_Status="X">Z99</Code>
          </D_4465>
        </S_AJT>
        <S_FTX Name="Erläuterung" AHB_Status="Muss [1] Kann">
          <D_4451 Name="Textbezug, Qualifier">
            <Code Name="Erläuterung" AHB_Status="X">ACB</Code>
          </D_4451>
          <C_C108 Name="Text">
            <D_4440 Name="Freier Text" AHB_Status="X [501]"/>
          </C_C108>
        </S_FTX>
      </G_SG2>
      <S_UNT Name="Ende" AHB_Status="Muss">
        <D_0074 Name="Anzahl der Segmente" AHB_Status="X"/>
        <D_0062 Name="Referenz" AHB_Status="X"/>
      </S_UNT>
    </M_SAMPLE>
  </AWF>
  <Bedingungen>
    <Bedingung Nummer="[1]">Wenn in dieser SG2 AJT DE4465 = Z99</Bedingung>
    <Bedingung Nummer="[2]">Wenn die Nachricht nach dem Stichtag der Probe entsteht</Bedingung>
    <Bedingung Nummer="[501]">Hinweis: Ein Satz genügt</Bedingung>
    <Bedingung Nummer="[901]">Format: max. 4 Nachkommastellen</Bedingung>
  </Bedingungen>
</AHB>
