### The drawing for a CAD program.

drawing-cad-scale = Gezeichnet im Maßstab 1:1 in Millimetern. Der Nullpunkt ist die vordere linke Innenecke des Schachts im ersten Grundriss. Bei Abweichungen gelten die unterzeichneten Unterlagen.
drawing-cad-incomplete = Die Nachweise sind unvollständig: Einige konnten nicht geführt werden, daher können sich Maße noch ändern.
