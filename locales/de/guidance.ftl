### A model-written translation of its English namesake.

building-title = Bauseitige Anforderungen
building-structure-title = Bauwerk
building-electrical-title = Elektroinstallation
work-title = Arbeitsschutz
fire-title = Brandschutz
maintenance-title = Instandhaltung
rescue-title = Befreiung eingeschlossener Personen

guidance-further = Weitere Festlegungen
guidance-some-lifts =
    { $count ->
        [one] Nur Aufzug { $lifts } – { $text }
       *[other] Nur Aufzüge { $lifts } – { $text }
    }

building-introduction = Diese Anforderungen richten sich an die Gebäudeplanung und an die Unternehmen, die den Schacht errichten oder umbauen. Sie müssen vor der Montage des Aufzugs erfüllt sein. Alle Maße sind Fertigmaße.
building-well = Schacht und Schachtgrube
building-loads = Schacht, Grubenboden und Befestigungen der Schienenbügel müssen die in diesen Unterlagen berechneten Lasten auf das Gebäude aufnehmen. Der Nachweis obliegt der Tragwerksplanung.
building-exclusive = Der Schacht darf nur dem Aufzug dienen. Aufzugsfremde Rohre, Leitungen und Einrichtungen sind darin unzulässig.
building-climate = Die Temperatur im Schacht und an den Aufstellungsorten von Triebwerk und Steuerung muss zwischen +5 °C und +40 °C liegen. Diese Räume sind zu belüften und dürfen nicht der Lüftung anderer Räume dienen.
building-surfaces = Wände, Boden und Decke müssen dauerhaft sein und dürfen keinen Staub abgeben. Fugen an den Zargen der Schachttüren sind nach dem Einbau zu schließen.
building-pit = Der Grubenboden muss eben und wasserdicht sein; ein sicherer Abstieg ist vorzusehen.
building-deep-pit = Die Schachtgrube ist tiefer als 2,5 m und benötigt daher eine Zugangstür.
building-space-below = Unter dem Schacht dürfen betretbare Räume nur liegen, wenn der Grubenboden dafür bemessen ist und das Gegengewicht eine Fangvorrichtung erhält.
building-oil = Die Schachtgrube und der Boden unter dem Aggregat müssen öldicht sein und die gesamte Hydraulikflüssigkeit auffangen können.
building-machinery = Aufstellungsorte von Triebwerk und Steuerung
building-access = Triebwerk und Steuerung müssen über einen sicheren, beleuchteten Weg erreichbar sein, der nicht durch Privaträume führt, und sind gegen Unbefugte zu verschließen.
building-room = Der Triebwerksraum muss an den Arbeitsflächen eine lichte Höhe von mindestens { $room } und einen rutschhemmenden Boden haben. Seine Tür muss mindestens 0,60 m breit und { $door } hoch sein, nach außen aufschlagen und sich von innen ohne Schlüssel öffnen lassen.
building-room-holes = Öffnungen im Boden des Triebwerksraums sind so klein wie möglich zu halten und mit einer mindestens 50 mm hohen Aufkantung zu versehen.
building-cabinet = Vor dem Steuerschrank und dem Notfalltableau ist eine ebene Arbeitsfläche von mindestens 0,70 m Tiefe freizuhalten. Die Abwärme des Schranks ist abzuführen.
building-hoisting = Zum Heben schwerer Teile sind Träger oder Lasthaken vorzusehen und jeweils mit ihrer Tragfähigkeit zu kennzeichnen.

electrical-feeder = Jeder Aufzug benötigt eine eigene, für Nenn- und Anlaufstrom bemessene Zuleitung mit Schutzleiter und einen in Aus-Stellung abschließbaren Hauptschalter.
electrical-lighting-circuit = Beleuchtung und Steckdosen im Fahrkorb, im Schacht und an Triebwerk und Steuerung müssen bei ausgeschaltetem Hauptschalter unter Spannung bleiben.
electrical-well-lighting = Eine fest installierte Beleuchtung muss 1 m über dem Fahrkorbdach und dem Grubenboden mindestens 50 lx erreichen, an den Arbeitsflächen von Triebwerk und Steuerung am Boden mindestens 200 lx.
electrical-landing-lighting = Jede Haltestelle ist vor der Schachttür am Boden mit mindestens 50 lx zu beleuchten.
electrical-sockets = In der Schachtgrube und am Triebwerk ist je eine Schutzkontaktsteckdose vorzusehen.
electrical-alarm = Für den Zwei-Wege-Notruf zwischen dem Fahrkorb und einem ständig erreichbaren Notdienst ist ein Anschluss bereitzustellen.
electrical-tests = Der Schutz gegen elektrischen Schlag und der Isolationswiderstand sind vor der Inbetriebnahme zu messen und zu protokollieren.

work-introduction = Vor Beginn der Arbeiten muss der Auftraggeber den Montagebetrieb über die Gefahren vor Ort unterrichten. Der Montagebetrieb beurteilt die Gefährdungen und unterweist die Beschäftigten. Die Arbeitsschutzvorschriften und die Anleitungen der Hersteller gehen diesem Kapitel vor.
work-installation = Während der Montage
work-openings = Jede Schachtöffnung ist mit einer fest angebrachten Absperrung mit Fußleiste zu sichern, bis ihre Schachttür eingebaut ist und verriegelt.
work-platforms = Im Schacht darf nur von Gerüsten oder Bühnen mit nachgewiesener Tragfähigkeit aus gearbeitet werden, bei ausreichender Beleuchtung und mit Absturzsicherung.
work-levels = Unter anderen Beschäftigten oder schwebenden Lasten darf niemand arbeiten oder sich aufhalten. Hebezeuge und ihre Anschlagpunkte müssen für die Last bemessen und geprüft sein.
work-electrical = Elektroarbeiten dürfen nur Elektrofachkräfte ausführen. Zuvor ist freizuschalten, gegen Wiedereinschalten zu sichern und die Spannungsfreiheit festzustellen.
work-equipment = Die vorgeschriebene persönliche Schutzausrüstung ist zu tragen.
work-old-parts = Altteile sind vor dem Ausbau auf Gefahrstoffe zu untersuchen, etwa auf Asbest in Bremsbelägen, und vorschriftsgemäß zu entsorgen.
work-service = Im Betrieb
work-entering = Vor dem Betreten des Fahrkorbdachs oder der Schachtgrube ist der Notbremsschalter zu betätigen und seine Wirkung zu prüfen. Auf dem Fahrkorbdach darf nur mit der Inspektionssteuerung gefahren werden.
work-ropes = Vor Arbeiten an den Seilen oder der Bremse sind Fahrkorb und Gegengewicht gegen Bewegung zu sichern.
work-pressure = Vor jedem Öffnen des Hydrauliksystems ist der Fahrkorb abzustützen und der Druck abzulassen.
work-bridging = Sicherheitseinrichtungen dürfen nicht überbrückt oder unwirksam gemacht werden, solange der Aufzug Benutzern zur Verfügung steht.

fire-introduction = Den Feuerwiderstand des Schachts und der Schachttüren sowie die Rauchableitung aus dem Schacht legt das Brandschutzkonzept des Gebäudes fest. Der Aufzug ist danach auszuführen.
fire-event = Im Brandfall
fire-no-use = Im Brandfall darf der Aufzug nicht benutzt werden, sofern er nicht als Feuerwehr- oder Evakuierungsaufzug ausgelegt und zugelassen ist. Darauf muss an jeder Haltestelle ein Schild hinweisen.
fire-recall = Fordert das Brandschutzkonzept eine Brandfallsteuerung, ist das Signal bauseits von der Brandmeldeanlage oder einem Rückrufschalter bereitzustellen. Der Aufzug muss dann die Bestimmungshaltestelle anfahren und die Fahrgäste aussteigen lassen; weitere Rufe darf er nicht annehmen (EN 81-73).
fire-extinguisher = In Reichweite der Steuerung ist ein für elektrische Anlagen geeigneter Feuerlöscher bereitzuhalten.
fire-prevention = Vorbeugung
fire-storage = Im Schacht und an den Aufstellungsorten von Triebwerk und Steuerung darf nichts gelagert werden. Abfälle und ölige Putzlappen sind zu entfernen.
fire-hot-work = Schweißen, Schneiden und Schleifen bedürfen eines Erlaubnisscheins. Brennbare Stoffe sind zuvor zu entfernen oder abzudecken; danach ist die Arbeitsstelle zu überwachen.
fire-solvents = Teile dürfen nicht mit entzündbaren Flüssigkeiten gereinigt werden. Wo Farben oder Lösemittel verwendet werden, ist zu lüften; offenes Feuer und Rauchen sind dort verboten.
fire-oil = Ausgetretene Hydraulikflüssigkeit ist sofort zu beseitigen und die Leckstelle abzudichten.

maintenance-introduction = Der Betreiber muss den Aufzug in den Fristen, die die Vorschriften und die Anleitungen der Hersteller vorgeben, durch einen Fachbetrieb instand halten und außerdem prüfen lassen. Jeder Einsatz ist im Aufzugsbuch einzutragen. Bei einem sicherheitsrelevanten Mangel ist der Aufzug bis zur Instandsetzung außer Betrieb zu nehmen.
maintenance-checks = Wartungsumfang
maintenance-pit = Schachtgrube: sauberer und trockener Zustand; Puffer, Notbremsschalter und Beleuchtung.
maintenance-rails = Führungsschienen: Befestigungen und Stöße, Verschleiß der Führungsschuhe.
maintenance-doors = Türen: Verriegelungen und ihre Kontakte, Spaltmaße, Notentriegelung und Umsteuereinrichtung.
maintenance-ropes = Tragseile: Drahtbrüche, Durchmesserabnahme, Korrosion, gleichmäßige Spannung und Endverbindungen; Rillen und Lager der Seilrollen.
maintenance-counter = Fahrtenzähler: Zählerstand festhalten. Die Seile sind spätestens bei der Fahrtenzahl abzulegen, die ihre Bescheinigung oder die Lebensdauerberechnung zulässt.
maintenance-machine = Triebwerk: Verschleiß der Treibscheibenrillen, Bremse und Bremsbeläge, Abstand unter dem Gegengewicht.
maintenance-compensation = Seilgewichtsausgleich: Befestigungen, Führung und Abstand zum Grubenboden.
maintenance-hydraulics = Hydraulik: Füllstand und Zustand der Flüssigkeit, Dichtheit von Heber, Rohren und Schläuchen, Druckbegrenzungsventil, Notablass und Absinken des Fahrkorbs.
maintenance-gear = Fangvorrichtung: Sauberkeit und Leichtgängigkeit; Gestänge und Schalter.
maintenance-governor = Geschwindigkeitsbegrenzer: Plombe, Seil, Spanngewicht und die zugehörigen Schalter.
maintenance-controller = Steuerung: Klemmen, Sicherheitskreis, Notendschalter und Haltegenauigkeit.
maintenance-alarm = Fahrkorb: Notruf und Sprechverbindung, Notbeleuchtung und ihr Akku, Taster und Schilder.

rescue-introduction = Eingeschlossene dürfen nur von Personen befreit werden, die an diesem Aufzug unterwiesen sind. Die Notbefreiungsanleitung des Herstellers muss an den Einrichtungen für den Notbetrieb aushängen und geht dieser Kurzfassung vor.
rescue-steps = Ablauf der Befreiung
rescue-contact = Kontakt zu den Eingeschlossenen aufnehmen. Fragen, ob jemand ärztliche Hilfe braucht, und sie auffordern, von den Türen fernzubleiben und keinen Ausstieg zu versuchen.
rescue-locate = Den Stand des Fahrkorbs feststellen und prüfen, ob alle Schachttüren geschlossen und verriegelt sind.
rescue-isolate = Den Hauptschalter ausschalten und abschließen, sofern das Verfahren des Herstellers die Versorgung nicht für die Rückholsteuerung benötigt.
rescue-move-room = Den Fahrkorb vom Triebwerksraum aus mit den Einrichtungen für den Notbetrieb langsam zur nächsten Haltestelle bewegen. Die Bremse jeweils nur kurz lüften: Der Fahrkorb kann sich aufwärts oder abwärts bewegen.
rescue-move-panel = Den Fahrkorb vom Notfalltableau aus langsam zur nächsten Haltestelle bewegen. Die Bremse jeweils nur kurz lüften und die Geschwindigkeit beobachten: Der Fahrkorb kann sich aufwärts oder abwärts bewegen.
rescue-lower = Den Fahrkorb mit dem Notablassventil langsam zur nächsten Haltestelle absenken.
rescue-open = Sobald angezeigt wird, dass der Fahrkorb in der Entriegelungszone steht, die Schachttür mit dem Notentriegelungsschlüssel öffnen und den Personen heraushelfen. Auf eine mögliche Stolperkante hinweisen.
rescue-secure = Die Türen schließen und ihre Verriegelung prüfen. Den Aufzug ausgeschaltet lassen, bis das Wartungsunternehmen die Ursache gefunden und beseitigt hat.
rescue-stuck = Lässt sich der Fahrkorb nicht bewegen, keine Gewalt anwenden und niemanden zwischen den Haltestellen aussteigen lassen. Das Wartungsunternehmen verständigen oder, bei Gefahr für Personen, den Notruf 112 wählen.
