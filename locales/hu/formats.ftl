### What the language needs besides words.

# The month's name in the form that it takes in a date.
format-month =
    { $month ->
        [1] január
        [2] február
        [3] március
        [4] április
        [5] május
        [6] június
        [7] július
        [8] augusztus
        [9] szeptember
        [10] október
        [11] november
       *[12] december
    }
format-date = { $year }. { $month } { $day }.
format-short-date = { $year }. { $month }. { $day }.
format-list = { $head }, { $item }
format-list-end = { $head } és { $item }
format-quotation = „{ $text }”
# The one-letter words that must not end a line of running text.
format-clinging-letters = { "" }
# How a label begins behind a colon or a semicolon: `small` or `capital`.
format-continued = small
format-percent = { $number }%
