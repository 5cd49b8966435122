### What holds in one country, or held before the Lifts Directive of 2014.

directive-reference-1995 = Richtlinie 95/16/EG
directive-title-1995 = Aufzüge
file-introduction-plain = Die Tabelle zeigt, wo die einzelnen Teile der technischen Unterlagen des Aufzugs zu finden sind.
upkeep-PL = Nach der polnischen Verordnung Dz.U. 2018 poz. 2176 ist ein Personenaufzug alle 30 Tage zu warten, sofern die Betriebsanleitung nichts anderes bestimmt, und jährlich von der technischen Aufsicht zu prüfen.
upkeep-HU = Nach der ungarischen Verordnung 146/2014. (V. 5.) Korm. rendelet prüft eine zugelassene Stelle den Aufzug mindestens jährlich; bei einem älteren Aufzug kann eine halbjährliche Prüfung vorgeschrieben sein.
upkeep-CZ = Nach der tschechischen Verordnung NV 193/2022 Sb. sowie ČSN 27 4002 und ČSN 27 4007 ist ein Personenaufzug je nach Alter und Nutzung alle zwei bis vier Monate fachlich zu inspizieren und alle drei Jahre zu prüfen.
upkeep-DE = Nach § 16 und Anhang 2 BetrSichV führt eine zugelassene Überwachungsstelle mindestens alle zwei Jahre die Hauptprüfung und in der Mitte dieses Zeitraums die Zwischenprüfung durch.
