## The record of the tests before service

record-title = Protokoll der Prüfungen vor der Inbetriebnahme
record-introduction = Grundlage der Prüfungen: { $clause }; Lasten, Geschwindigkeiten und Grenzwerte gelten für diesen Aufzug. Das Protokoll ist erst ausgefüllt und unterschrieben ein Nachweis und ersetzt keine gesetzlich vorgeschriebene Prüfung. Nichtzutreffendes ist zu streichen und in den Bemerkungen zu begründen.
record-date = Datum der Prüfungen
record-tests = Prüfung, Grenzwerte und Messwerte
record-conditions = Bedingung der Auslegung, am Aufzug zu bestätigen
record-yes = Erfüllt
record-no = Nicht erfüllt
record-unworked = keine Daten
record-remarks = Bemerkungen und Messgeräte
record-fit = Alle Prüfungen und Bedingungen erfüllt
record-unfit = Es bleiben Mängel; siehe Bemerkungen
record-tester = Geprüft von: Name, Datum, Unterschrift
record-inspector = Prüfstelle: Name, Datum, Unterschrift
record-owner = Betreiber: Name, Datum, Unterschrift

## The tests

test-brake = Bremse
test-brake_one_set = Bremse bei Ausfall eines Bremskreises
test-traction = Treibfähigkeit
test-stalled = Aufgesetztes Gegengewicht
test-balance = Gegengewichtsausgleich
test-speed = Geschwindigkeit
test-governor = Geschwindigkeitsbegrenzer
test-counterweight_governor = Begrenzer des Gegengewichts
test-safety_gear = Fangvorrichtung am Fahrkorb
test-counterweight_safety_gear = Fangvorrichtung am Gegengewicht
test-buffers = Fahrkorbpuffer
test-counterweight_buffers = Gegengewichtspuffer
test-overspeed_up = Übergeschwindigkeit aufwärts
test-unintended_movement = Unbeabsichtigte Bewegung des Fahrkorbs
test-pressure = Druckprüfung
test-relief_valve = Druckbegrenzungsventil
test-creep = Absinken
test-valve = Leitungsbruch
test-anti_creep = Absinkverhinderung
test-overload = Überlastkontrolle
test-run_time = Laufzeitüberwachung
test-final_limits = Notendschalter
test-stopping = Anhaltegenauigkeit
test-door_locks = Türverriegelungen
test-headroom_stop = Sicherung des Schachtkopfs
test-pit_stop = Sicherung der Schachtgrube
test-clearances = Ausgeführte Abstände
test-electrical = Elektrische Anlage

## How each is made

procedure-brake = In Abwärtsfahrt mit { $load } bei { $speed } die Energiezufuhr unterbrechen. Die Bremse allein hält den Fahrkorb an.
procedure-one_set = Jeden Kreis einzeln offen halten. Der Rest verzögert den mit { $load } bei { $speed } abwärts fahrenden Fahrkorb.
procedure-one_set_both_ways = Jeden Kreis einzeln offen halten. Der Rest verzögert den Fahrkorb aus { $speed } abwärts mit { $load } und leer aufwärts.
procedure-traction = Nothalte aus { $speed }: leer aufwärts im oberen, mit { $load } abwärts im unteren Schachtbereich. Der Fahrkorb kommt jedes Mal zum Stillstand.
procedure-stalled = Den leeren Fahrkorb aufwärts antreiben. Die Seile rutschen, der Fahrkorb wird nicht angehoben.
procedure-stall_device = Den leeren Fahrkorb aufwärts antreiben. Die Seile rutschen, oder die Sicherheitseinrichtung setzt das Triebwerk still, bevor er gefährlich angehoben wird.
procedure-balance = Auf halber Förderhöhe, über den Motorstrom oder durch Wägung. Die Auslegung gleicht { $load } aus.
procedure-speed = Abwärts mit { $load }, auf halber Förderhöhe.
procedure-hydraulic_speed = Leer aufwärts und mit { $load } abwärts, bei betriebswarmem Öl.
procedure-governor = Eingestellt auf { $speed }. Er löst aus, und sein Schalter setzt den Aufzug still.
procedure-gear = Abwärts mit gleichmäßig verteilten { $load } bei { $speed } auslösen. Sie hält den Fahrkorb, ohne dass Schäden entstehen.
procedure-progressive = Abwärts mit gleichmäßig verteilten { $load } bei höchstens { $speed } auslösen. Sie hält den Fahrkorb, ohne dass Schäden entstehen.
procedure-weight_gear = Bei leerem Fahrkorb und { $speed } auslösen. Sie hält das Gegengewicht, ohne dass Schäden entstehen.
procedure-weight_progressive = Bei leerem Fahrkorb und höchstens { $speed } auslösen. Sie hält das Gegengewicht, ohne dass Schäden entstehen.
procedure-car_resting = Den Fahrkorb mit { $load } aufsetzen. Die Einfederung entspricht den Kennwerten, Schäden entstehen nicht.
procedure-car_striking = Den Fahrkorb mit { $load } bei { $speed } auffahren. Schäden entstehen nicht, die Puffer fahren wieder aus.
procedure-weight_resting = Das Gegengewicht bei leerem Fahrkorb aufsetzen. Die Einfederung entspricht den Kennwerten, Schäden entstehen nicht.
procedure-weight_striking = Das Gegengewicht bei leerem Fahrkorb mit { $speed } auffahren. Schäden entstehen nicht, die Puffer fahren wieder aus.
procedure-overspeed_up = Die Einrichtung bei leerer Aufwärtsfahrt mit mindestens { $speed } auslösen. Sie allein bremst den Fahrkorb.
procedure-unintended = Leer aufwärts im oberen, mit { $load } abwärts im unteren Schachtbereich, nach Anleitung des Herstellers der Einrichtung.
procedure-pressure = Zwischen Rückschlagventil und Heber 5 Minuten lang { $pressure } halten, ohne Leckage und Druckabfall.
procedure-relief_valve = Die Pumpe gegen das geschlossene Absperrventil fahren. Einstellwert der Auslegung: { $pressure }.
procedure-creep = Den Fahrkorb mit { $load } 10 Minuten in der obersten Haltestelle stehen lassen.
procedure-rupture_valve = Den Fahrkorb mit { $load } zu schnell absenken. Das Leitungsbruchventil schließt und hält ihn.
procedure-restrictor = Den Fahrkorb mit { $load } absenken, nur durch die Drossel gebremst.
procedure-anti_creep = Den Fahrkorb mit { $load } aus jeder Haltestelle absinken lassen. Die Einrichtung hält ihn oder holt ihn zurück.
procedure-overload = Zuladen, bis der Aufzug die Überlast meldet und nicht anfährt.
procedure-run_time = Einen stehenden Fahrkorb simulieren. Das Triebwerk schaltet ab und bleibt bis zur Rückstellung von Hand aus.
procedure-final_limits = Jeder spricht vor dem Berühren eines Puffers an.
procedure-final_limit_of_ram = Der Schalter spricht an, bevor der Kolben seinen Anschlag erreicht.
procedure-stopping = In jeder Haltestelle, aus beiden Richtungen, leer und mit { $load }.
procedure-door_locks = Jede Schachttür verriegelt, und der Aufzug fährt bei offener oder unverriegelter Tür nicht an.
procedure-headroom_stop = Ohne Personen im Schacht leer aufwärts mit { $speed } anfahren. Der Fahrkorb wird angehalten, Schäden entstehen nicht.
procedure-pit_stop = Ohne Personen im Schacht abwärts mit { $load } bei { $speed } anfahren. Der Fahrkorb wird angehalten, Schäden entstehen nicht.
procedure-clearances = Bei stehendem Fahrkorb messen und wie in der Berechnung auf seine Endlage umrechnen.
procedure-clearances_at_stops = Bei stehendem Fahrkorb messen und auf das Ende des Anhaltewegs der Sicherung umrechnen. Ohne Sicherung und für die Schürze gilt die Endlage.
procedure-electrical = Jede elektrische Sicherheitseinrichtung erproben. Isolation und Durchgängigkeit des Schutzleiters messen und das Messprotokoll beifügen.

## Their figures in the calculations

section-tests = Werte für die Prüfungen
group-tests = Messwerte vor Ort
tests-test_load = Prüflast
tests-least_balance = Kleinste Ausgleichslast
tests-greatest_balance = Größte Ausgleichslast
tests-least_speed = Kleinste Geschwindigkeit
tests-greatest_speed = Größte Geschwindigkeit
tests-greatest_speed_down = Größte Geschwindigkeit abwärts
tests-test_pressure = Prüfdruck
tests-greatest_valve_speed = Größte Geschwindigkeit bei Leitungsbruch
tests-greatest_overload = Spätestens zu erkennende Last
tests-longest_run_time = Längste Zeit der Laufzeitüberwachung

## What is measured

input-tests-balance_load = Ausgleichslast
input-tests-speed_up = Geschwindigkeit aufwärts
input-tests-speed_down = Geschwindigkeit abwärts
input-tests-tripping_speed = Auslösegeschwindigkeit, Fahrkorb
input-tests-counterweight_tripping_speed = Auslösegeschwindigkeit, Gegengewicht
input-tests-valve_speed = Geschwindigkeit bei Leitungsbruch
input-tests-pressure = Gehaltener Druck
input-tests-relief_pressure = Ansprechdruck der Druckbegrenzung
input-tests-creep = Absinken in 10 Minuten
input-tests-unintended_up = Unbeabsichtigte Bewegung aufwärts
input-tests-unintended_down = Unbeabsichtigte Bewegung abwärts
input-tests-overload = Als Überlast erkannte Last
input-tests-full_run = Fahrzeit über die Förderhöhe
input-tests-run_time = Zeit bis zur Abschaltung
input-tests-final_limit_top = Notendschalter über oberster Haltestelle
input-tests-final_limit_bottom = Notendschalter unter unterster Haltestelle
input-tests-stopping_error = Größte Stufe zwischen den Schwellen
input-tests-over_roof = Freie Höhe über dem Fahrkorbdach
input-tests-over_equipment = Freie Höhe über den Dachaufbauten
input-tests-under_car = Freie Höhe unter dem Fahrkorb
input-tests-over_pit_refuge = Höhe des Schutzraums in der Grube
input-tests-under_apron = Freie Höhe unter der Schürze
