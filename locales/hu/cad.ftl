### The drawing for a CAD program.

drawing-cad-scale = A rajz 1:1 méretarányú, milliméterben készült. Az origó az akna belső bal első sarka az első alaprajzon. Eltérés esetén az aláírt dokumentáció az irányadó.
drawing-cad-incomplete = Az értékelés nem teljes: egyes ellenőrzések nem voltak elvégezhetők, ezért a méretek még változhatnak.
