### What the language needs besides words.

# The month's name in the form that it takes in a date.
format-month =
    { $month ->
        [1] ledna
        [2] února
        [3] března
        [4] dubna
        [5] května
        [6] června
        [7] července
        [8] srpna
        [9] září
        [10] října
        [11] listopadu
       *[12] prosince
    }
format-date = { $day }. { $month } { $year }
format-short-date = { $day }.{ $month }.{ $year }
format-list = { $head }, { $item }
format-list-end = { $head } a { $item }
format-quotation = „{ $text }“
# The one-letter words that must not end a line of running text.
format-clinging-letters = aikosuvzAIKOSUVZ
# How a label begins behind a colon or a semicolon: `small` or `capital`.
format-continued = small
format-percent = { $number } %
