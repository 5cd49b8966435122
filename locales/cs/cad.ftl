### The drawing for a CAD program.

drawing-cad-scale = Kresleno v měřítku 1:1 v milimetrech. Počátkem je vnitřní levý přední roh šachty v prvním půdorysu. V případě rozporu platí podepsaná dokumentace.
drawing-cad-incomplete = Posouzení je neúplné: některé podmínky nebylo možné ověřit, rozměry se proto mohou ještě změnit.
