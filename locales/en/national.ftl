### What holds in one country, or held before the Lifts Directive of 2014.

directive-reference-1995 = Directive 95/16/EC
directive-title-1995 = Lifts
file-introduction-plain = This table shows where each part of the lift’s technical documentation is found.
upkeep-PL = Under Dz.U. 2018 poz. 2176, a passenger lift has a maintenance inspection every 30 days, unless its instructions set another interval, and a periodic examination by the technical inspection authority every year.
upkeep-HU = Under 146/2014. (V. 5.) Korm. rendelet, a registered body examines the lift at least once a year; an older lift may have to be examined every six months.
upkeep-CZ = Under NV 193/2022 Sb., ČSN 27 4002 and ČSN 27 4007, a passenger lift has an expert inspection every two to four months, by its age and its use, and an expert test every three years.
upkeep-DE = Under BetrSichV § 16 and its Annex 2, an approved inspection body makes a main examination at least every two years, and an intermediate one midway between two of them.
