### The drawing for a CAD program.

drawing-cad-scale = Drawn at 1:1 in millimetres. The origin is the well’s inner front left corner in the first plan. Where this file and the signed documentation differ, the documentation governs.
drawing-cad-incomplete = The assessment is incomplete: some checks could not be made, so dimensions may still change.
