### What holds in one country, or held before the Lifts Directive of 2014.

directive-reference-1995 = Dyrektywa 95/16/WE
directive-title-1995 = Dźwigi
file-introduction-plain = Tabela wskazuje, gdzie znajdują się poszczególne części dokumentacji technicznej dźwigu.
upkeep-PL = Zgodnie z rozporządzeniem Dz.U. 2018 poz. 2176 przegląd konserwacyjny dźwigu osobowego wykonuje się co 30 dni, o ile instrukcja eksploatacji nie stanowi inaczej, a badanie okresowe przez organ dozoru technicznego – co rok.
upkeep-HU = Zgodnie z węgierskim rozporządzeniem 146/2014. (V. 5.) Korm. rendelet zarejestrowana jednostka bada dźwig co najmniej raz w roku; starszy dźwig może wymagać badania co pół roku.
upkeep-CZ = Zgodnie z czeskim rozporządzeniem NV 193/2022 Sb. oraz normami ČSN 27 4002 i ČSN 27 4007 przegląd dźwigu osobowego wykonuje się co dwa do czterech miesięcy, zależnie od jego wieku i użytkowania, a badanie – co trzy lata.
upkeep-DE = Zgodnie z § 16 i załącznikiem 2 niemieckiego rozporządzenia BetrSichV uprawniona jednostka wykonuje badanie główne co najmniej co dwa lata, a w połowie tego okresu – badanie pośrednie.
