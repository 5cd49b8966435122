### What holds in one country, or held before the Lifts Directive of 2014.

directive-reference-1995 = 95/16/EK irányelv
directive-title-1995 = Felvonók
file-introduction-plain = A táblázat megmutatja, hol találhatók a felvonó műszaki dokumentációjának egyes részei.
upkeep-PL = A Dz.U. 2018 poz. 2176 lengyel rendelet szerint a személyfelvonót – ha az üzemeltetési utasítás másként nem rendelkezik – 30 naponként kell karbantartani, és a műszaki felügyelet évente időszakos vizsgálatot végez rajta.
upkeep-HU = A 146/2014. (V. 5.) Korm. rendelet szerint a felvonó műszaki biztonsági vizsgálatát legalább évente el kell végeztetni az erre jogosult szervezettel; régebbi felvonónál félévenkénti vizsgálat is előírt lehet.
upkeep-CZ = Az NV 193/2022 Sb. cseh rendelet, valamint a ČSN 27 4002 és a ČSN 27 4007 szerint a személyfelvonó szakmai szemléjét korától és használatától függően két–négy havonta, szakmai vizsgálatát háromévente kell elvégezni.
upkeep-DE = A német BetrSichV 16. §-a és 2. melléklete szerint a feljogosított ellenőrző szervezet legalább kétévente fővizsgálatot, két fővizsgálat között félidőben közbenső vizsgálatot végez.
