## The bar

page-language = Language of the editor
page-tab-form = Form
page-tab-yaml = YAML
page-undo = Undo
page-redo = Redo
page-save = Save
page-saved = The project is saved.
page-all-saved = Saved
page-unsaved = Unsaved changes
page-build = Download dossier
page-built = { $file } is among your downloads.
page-built-unsaved = It holds changes that are not saved yet.
page-dossier-language = Language of the dossier
page-cancel = Cancel
page-close = Close

## Files and other programs

page-reloaded = The change made in another program has been taken in.
page-overtaken = The project has just changed elsewhere. Please repeat your last change.
page-conflict = Another program has changed the same lines of { $file }. Saving would overwrite that, so it is not possible.
page-give-way = Load theirs, keep mine as a copy
page-kept-as = Your version is kept as { $file }.
page-cut-off = The editor is no longer running. Start it again, and open the new address.
page-download-text = Download the unsaved text
page-recode-title = Save as UTF-8?
page-recode = { $file } is in { $encoding }, which cannot hold all that you have typed.
page-recode-confirm = Save as UTF-8
page-too-large = That is larger than a project may hold.
page-fault = The editor could not do this. Your edits are unharmed.

## The form

page-contents = Contents
page-search = Search (Ctrl+K)
page-nothing-found = No field fits the search.
page-not-yaml = The file cannot be read as YAML, so there is no form. Mend its text first.
page-section-main = Main data
page-section-guides = Guide rails
page-section-safety = Safety components
page-section-ropes = Ropes and cables
page-section-exceptions = Deviations and other proofs
page-section-file = File
page-chapter-whole = Whole project
page-lift = Lift { $id }
page-item = No. { $number }
page-add = Add
page-add-lift = Add a lift
page-none = There are none
page-move-up = Move up
page-move-down = Move down
page-duplicate = Duplicate
page-remove = Remove
page-true = Yes
page-false = No
page-by-default = { $value } (default)
page-required = Required
page-fill-in = This field must be filled in
page-needed = needed
page-needs-attention = Needs attention
page-figures = Show the figures of the section
page-translate = Word it for each language
page-range = Range: { $range }
page-help-none = Type a value with its unit, or only the number. Leave empty what you do not know: the checks that need it are then listed as not assessed.
page-choose-file = File…
page-drop-annexes = Drop PDFs or pictures here, or choose them

## Parts and shared values

page-pick-part = Take from the firm’s parts
page-parts-title = { $group }: pick a part
page-parts-help = The part takes the place of all that this group holds now.
page-parts-file = File of parts, from the project’s folder
page-parts-open = Open
page-parts-none = No entry of the file fits this group.
page-from-file = From { $file }
page-shared-title = This value is shared. Which do you mean?
page-shared-with = The same value is used by:
page-shared-in-file = It comes from { $file }. A change there reaches every project that uses the part.
page-only-here = Only here
page-everywhere = Everywhere
page-more = and { $count } more

## The results

page-results = Results
page-verdict-pass = Pass
page-verdict-fail = Fail
page-verdict-deviation = Deviation
page-verdict-not_assessed = Not assessed
page-verdict-incomplete = Incomplete
page-verdict-invalid = No verdict
page-invalid-help = The data has errors. Mend them to see the results.
page-count-pass = Checks passed
page-count-fail = Failed
page-count-deviation = Deviations
page-count-not_assessed = Not assessed
page-checks = Checks
page-conditions = Conditions
page-conditions-help = The design is sound only if each of these is met
page-not-covered = Not covered
page-problems = Messages
page-last-build = From the last download
page-no-problems = No errors and no warnings.
page-line = { $file }, line { $line }
page-demanded = required: { $limit }
page-needs = Needs
page-page = Page
page-page-of-field = For the field in hand
page-page-none = The dossier has no such page yet.
page-cover = Cover
page-summary = Summary
page-enlarge = Enlarge
page-reduce = Back to the form (Esc)
page-derivation = Derivation
page-derivation-none = Open a topic and choose a check to see how it follows from the data.
page-remedies = Remedies
page-remedies-wait = Looking for the smallest changes that would do…
page-remedies-none = No change of one or a few parts was found that mends this check.
page-remedy-verdict = The project then: { $verdict }
page-remedy-share = this check: { $share }
page-apply = Apply

## The starters

page-start-title = A new project
page-start-help = Start from the lift that is most like yours. Every name and figure in it is a specimen: replace each with your own.
page-start-name = File name
page-start = Create the project
page-start-folder = It is written to { $folder }

## A finished dossier

page-valid = Signed by all, and unchanged
page-not-signed = Not yet signed by all
page-not-valid = The verification fails
page-compared = Figures worked again from the embedded sources: { $count }
page-design = The design: { $verdict }
page-signatures = Signatures
page-intact = Intact
page-broken = Broken
page-unsigned = Has not signed
page-timestamp = Timestamp
page-issued-by = Certificate issued by { $issuer }
page-trust = Whether the certificates can be trusted is not checked here; `liftdossier verify --trust` does that.
page-revise-title = The next revision
page-revise-help = The sources are written to a new folder beside the dossier, which stays as it is. The new dossier will list what has changed.
page-revise = Start the revision
page-revision-letter = Revision
page-revision-author = Author
page-revision-description = What changes
page-first-issue = First issue

## What each starter is

starter-traction = With a machine room
    .help = A traction lift, 1:1, with the machine above the well
starter-machine-room-less = Without a machine room
    .help = A traction lift, 2:1, with the machine in the headroom
starter-machine-below = Machine below
    .help = A traction lift, 1:1, with a pulley room over the well
starter-hydraulic = Hydraulic, roped
    .help = A roped jack beside a cantilevered car
starter-hydraulic-direct = Hydraulic, direct
    .help = A telescopic ram that pushes the car from below
starter-modernisation = Modernisation
    .help = A traction lift with replaced and kept parts
