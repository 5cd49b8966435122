#{{ heading(1, title) }}

#prose({{ text }})
