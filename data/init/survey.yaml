      # The survey to EN 81-80. Answer fine, not_applicable, remedied or open, and add `note: ...` at will.
      # What is not surveyed is printed as a form for use on site.
      survey:
        # date: 2026-01-31
        # by: A. Specimen
        items:
