### What the language needs besides words.

# The month's name in the form that it takes in a date.
format-month =
    { $month ->
        [1] stycznia
        [2] lutego
        [3] marca
        [4] kwietnia
        [5] maja
        [6] czerwca
        [7] lipca
        [8] sierpnia
        [9] września
        [10] października
        [11] listopada
       *[12] grudnia
    }
format-date = { $day } { $month } { $year } r.
format-short-date = { $day }.{ $month }.{ $year }
format-list = { $head }, { $item }
format-list-end = { $head } i { $item }
format-quotation = „{ $text }”
# The one-letter words that must not end a line of running text.
format-clinging-letters = aiouwzAIOUWZ
# How a label begins behind a colon or a semicolon: `small` or `capital`.
format-continued = small
format-percent = { $number } %
