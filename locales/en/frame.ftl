### The cover, the foot of each page, the contents, the revisions and the signatures.

## Verdicts. They stand in a narrow column beside a small sign.

verdict-pass = Pass
verdict-fail = Fail
# A rule is not met, and the designer accepts that for a stated reason.
verdict-deviation = Deviation
# The check could not be made, for want of data.
verdict-not_assessed = Not assessed
# Of the whole project: nothing fails, but something is not assessed.
verdict-incomplete = Incomplete

## The cover

# What the document is. It stands above the title, and in the PDF's metadata.
subject-new = Technical documentation for a new lift installation
subject-modernisation = Technical documentation for a lift modernisation
cover-passes =
    { $deviations ->
        [0] Every check in this dossier is met.
        [one] Every check in this dossier is met, but for one declared deviation.
       *[other] Every check in this dossier is met, but for { $deviations } declared deviations.
    }
cover-is-incomplete =
    { $deviations ->
        [0] No check fails, but some could not be assessed. The summary names them.
        [one] No check fails, but some could not be assessed, and one deviation is declared. The summary names them.
       *[other] No check fails, but some could not be assessed, and { $deviations } deviations are declared. The summary names them.
    }
cover-fails = The design fails at least one check and must not be built as it stands. The summary shows where.
cover-stamp = Space for the authority’s approval and stamp

## The foot of each page

stamp-page = Page { $page } of { $pages }
stamp-revision = Revision { $letter }
# A short checksum of the files that the dossier was made from.
stamp-fingerprint = Fingerprint { $fingerprint }
# One line, in capitals, on every page of a failing design.
stamp-failure = THE DESIGN FAILS – NOT FOR SUBMISSION

## Contents and revisions

contents-title = Contents
revisions-title = Revisions
revisions-author = Author
revisions-description = Description of the change

## Signatures

signatures-title = Signatures
signatures-introduction = Each signature applies, in the role stated, to the whole of document { $number }, revision { $revision }.
# The person's number in the professional register.
signatures-licence = Register number { $number }
signatures-space = Date and signature
role-designer = Designed by
role-data_checker = Data compiled and checked by
role-calculator = Calculated by
role-approver = Checked and approved by

## Names of rows and columns that several chapters share

label-site = Place of installation
label-client = Client
label-standard = Calculated to
label-document-number = Document number
label-revision = Revision
label-date = Date
label-place = Place of issue
label-lift = Lift
label-lifts = Lifts
label-kind = Kind
label-rated-load = Rated load
label-rated-speed = Rated speed
label-travel = Travel
# How many levels the lift serves.
label-stops = Stops
lift-traction-passenger = Traction passenger lift
lift-traction-goods_passenger = Traction goods passenger lift
lift-hydraulic-passenger = Hydraulic passenger lift
lift-hydraulic-goods_passenger = Hydraulic goods passenger lift
