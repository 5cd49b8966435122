### What holds in one country, or held before the Lifts Directive of 2014.

directive-reference-1995 = Směrnice 95/16/ES
directive-title-1995 = Výtahy
file-introduction-plain = Tabulka uvádí, kde se nacházejí jednotlivé části technické dokumentace výtahu.
upkeep-PL = Podle polského nařízení Dz.U. 2018 poz. 2176 se servisní prohlídka osobního výtahu provádí každých 30 dní, nestanoví-li návod jinak, a periodická zkouška orgánem technického dozoru jednou ročně.
upkeep-HU = Podle maďarského nařízení 146/2014. (V. 5.) Korm. rendelet zkouší výtah oprávněná organizace nejméně jednou ročně; u staršího výtahu může být zkouška předepsána každého půl roku.
upkeep-CZ = Podle nařízení vlády č. 193/2022 Sb., ČSN 27 4002 a ČSN 27 4007 se odborná prohlídka osobního výtahu provádí každé dva až čtyři měsíce, podle jeho stáří a způsobu užívání, a odborná zkouška každé tři roky.
upkeep-DE = Podle § 16 a přílohy 2 německého nařízení BetrSichV provádí oprávněný inspekční orgán hlavní zkoušku nejméně každé dva roky a v polovině této doby mezilehlou zkoušku.
