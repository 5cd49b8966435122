### The drawing for a CAD program.

drawing-cad-scale = Rysunek w skali 1:1, w milimetrach. Początkiem układu jest wewnętrzny lewy przedni narożnik szybu na pierwszym rzucie. W razie rozbieżności obowiązuje podpisana dokumentacja.
drawing-cad-incomplete = Ocena jest niepełna: części warunków nie sprawdzono, więc wymiary mogą się jeszcze zmienić.
