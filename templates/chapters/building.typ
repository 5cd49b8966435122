#{{ heading(1, t("building-title")) }}

#{{ heading(2, t("building-structure-title")) }}

#titled-prose({{ structure }})

#{{ heading(2, t("building-electrical-title")) }}

#titled-prose({{ electrical }})
