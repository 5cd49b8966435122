### A model-written translation of its English namesake.

verdict-pass = Erfüllt
verdict-fail = Nicht erfüllt
verdict-deviation = Abweichung
verdict-not_assessed = Nicht bewertet
verdict-incomplete = Unvollständig

subject-new = Technische Unterlagen für die Errichtung einer Aufzugsanlage
subject-modernisation = Technische Unterlagen für die Modernisierung einer Aufzugsanlage
cover-passes =
    { $deviations ->
        [0] Alle Nachweise dieser Unterlagen sind erfüllt.
        [one] Alle Nachweise dieser Unterlagen sind bis auf eine ausgewiesene Abweichung erfüllt.
       *[other] Alle Nachweise dieser Unterlagen sind bis auf { $deviations } ausgewiesene Abweichungen erfüllt.
    }
cover-is-incomplete =
    { $deviations ->
        [0] Die geführten Nachweise sind erfüllt; andere konnten nicht bewertet werden. Die Ergebnisübersicht nennt sie.
        [one] Die geführten Nachweise sind bis auf eine ausgewiesene Abweichung erfüllt; andere konnten nicht bewertet werden. Die Ergebnisübersicht nennt sie.
       *[other] Die geführten Nachweise sind bis auf { $deviations } ausgewiesene Abweichungen erfüllt; andere konnten nicht bewertet werden. Die Ergebnisübersicht nennt sie.
    }
cover-fails = Mindestens ein Nachweis ist nicht erfüllt. Die Anlage darf so nicht ausgeführt werden. Einzelheiten nennt die Ergebnisübersicht.
cover-stamp = Raum für Prüfvermerk und Stempel

stamp-page = Seite { $page } von { $pages }
stamp-revision = Revision { $letter }
stamp-fingerprint = Prüfsumme { $fingerprint }
stamp-failure = NACHWEISE NICHT ERFÜLLT – NICHT EINREICHEN

contents-title = Inhalt
revisions-title = Revisionen
revisions-author = Bearbeitet von
revisions-description = Beschreibung der Änderung

signatures-title = Unterschriften
signatures-introduction = Jede Unterschrift gilt in der genannten Funktion für das gesamte Dokument { $number }, Revision { $revision }.
signatures-licence = Listennummer { $number }
signatures-space = Datum und Unterschrift
role-designer = Planung
role-data_checker = Datenerfassung und -prüfung
role-calculator = Berechnung
role-approver = Prüfung und Freigabe

label-site = Einbauort
label-client = Auftraggeber
label-standard = Berechnet nach
label-document-number = Dokumentnummer
label-revision = Revision
label-date = Datum
label-place = Ausstellungsort
label-lift = Aufzug
label-lifts = Aufzüge
label-kind = Bauart
label-rated-load = Nennlast
label-rated-speed = Nenngeschwindigkeit
label-travel = Förderhöhe
label-stops = Haltestellen
lift-traction-passenger = Personenaufzug mit Treibscheibenantrieb
lift-traction-goods_passenger = Lastenaufzug mit Treibscheibenantrieb
lift-hydraulic-passenger = Hydraulischer Personenaufzug
lift-hydraulic-goods_passenger = Hydraulischer Lastenaufzug
