### What the language needs besides words.

# The month's name in the form that it takes in a date.
format-month =
    { $month ->
        [1] Januar
        [2] Februar
        [3] März
        [4] April
        [5] Mai
        [6] Juni
        [7] Juli
        [8] August
        [9] September
        [10] Oktober
        [11] November
       *[12] Dezember
    }
format-date = { $day }. { $month } { $year }
format-short-date = { $day }.{ $month }.{ $year }
format-list = { $head }, { $item }
format-list-end = { $head } und { $item }
format-quotation = „{ $text }“
# The one-letter words that must not end a line of running text.
format-clinging-letters = { "" }
# How a label begins behind a colon or a semicolon: `small` or `capital`.
format-continued = capital
format-percent = { $number } %
