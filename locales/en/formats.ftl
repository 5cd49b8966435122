### What the language needs besides words.

# The month's name in the form that it takes in a date.
format-month =
    { $month ->
        [1] January
        [2] February
        [3] March
        [4] April
        [5] May
        [6] June
        [7] July
        [8] August
        [9] September
        [10] October
        [11] November
       *[12] December
    }
format-date = { $day } { $month } { $year }
format-short-date = { $year }-{ $month }-{ $day }
format-list = { $head }, { $item }
format-list-end = { $head } and { $item }
format-quotation = ‘{ $text }’
# The one-letter words that must not end a line of running text.
format-clinging-letters = { "" }
# How a label begins behind a colon or a semicolon: `small` or `capital`.
format-continued = capital
format-percent = { $number } %
