### Errors, warnings and cautions, as the editor shows them.
### Each must read exactly as the program words it: the one that fits names the translation.

## Pieces of many messages

said-or = { $a } or { $b }
said-and = { $a } and { $b }
said-or-too = { $a }, or { $b }
said-to = { $a } to { $b }
said-a-whole-number-from-to = a whole number from { $a } to { $b }
said-write = write { $a }
said-use = use { $a }
said-did-you-mean = did you mean { $a }?
said-did-you-mean-it-can-be = did you mean { $a }? It can be { $b }
said-keep-one = keep one
said-remove-it = remove it
said-remove-one = remove one
said-remove-this-key = remove this key
said-split-the-project = split the project
said-is-outside-the-method = { $a } is outside the method
said-the-calculations-cover = the calculations cover { $a }
said-this-design-must-be-worked-by = this design must be worked by other means
said-this-design-must-be-worked-by-other = { $a }; this design must be worked by other means

## Numbers and units

said-has-no-unit = `{ $a }` has no unit
said-is-not-a-number = `{ $a }` is not a number
said-is-not-a-roping-ratio = `{ $a }` is not a roping ratio
said-the-larger-number-comes-first-also = the larger number comes first, also on a hydraulic lift: { $a }
said-write-it-as-2-or-2 = write it as `2` or `2:1`
said-can-mean-or-and-both-are = `{ $a }` can mean { $b } or { $c }, and both are plausible
said-write-one-figure-as-in-1602 = write one figure, as in { $a }; `1602.5`, `1602,5` and `1 602,5` all do
said-inside-brackets-a-comma-ends-a = inside brackets a comma ends a value; write a decimal point, and a unit on each value
said-for-that-share-of-the-whole = for that share of the whole, write { $a }
said-unknown-unit = unknown unit `{ $a }`
said-write-the-unit-that-check-shows = write the unit that `check` shows for this value
said-this-key-takes-no-unit = this key takes no unit; { $a }
said-is-given-in = { $a } is given in { $b }
said-at-m-s-that-is = at { $a } m/s² that is { $b }
said-is-but-is = `{ $a }` is { $b }, but `{ $c }` is { $d }
said-a-roping-of-1-is-outside = a roping of { $a }:1 is outside the method
said-is-not-plausible-for-expected = `{ $a }` is not plausible for `{ $b }`: expected { $c }
said-check-the-figure = check the figure
said-check-the-figure-and-its-unit = check the figure and its unit
said-a-plain-number = a plain number
said-a-length = a length
said-an-area = an area
said-a-section-modulus = a section modulus
said-a-second-moment-of-area = a second moment of area
said-a-mass = a mass
said-a-mass-per-metre = a mass per metre
said-a-moment-of-inertia = a moment of inertia
said-a-time = a time
said-a-speed-of-rotation = a speed of rotation
said-a-flow = a flow
said-a-speed = a speed
said-an-acceleration = an acceleration
said-a-jerk = a jerk
said-a-force = a force
said-a-moment = a moment
said-a-spring-rate = a spring rate
said-a-stress-or-pressure = a stress or pressure
said-a-power = a power
said-an-angle = an angle
said-a-percentage = a percentage
said-another-quantity = another quantity

## Dates, words and names

said-write-the-year-in-full-as = write the year in full, as in `2026-01-31` or `31.01.2026`
said-can-be-or = `{ $a }` can be { $b } or { $c }
said-is-not-a-date-with-day = `{ $a }` is not a date with day, month and year
said-is-not-between-the-years-1900 = `{ $a }` is not between the years 1900 and 2199
said-is-not-a-day-of-the = `{ $a }` is not a day of the calendar
said-check-the-day-and-the-month = check the day and the month
said-unknown-value = unknown value `{ $a }`
said-unknown-language = unknown language `{ $a }`
said-is-neither-true-nor-false = `{ $a }` is neither true nor false
said-the-language-is-given-twice = the language `{ $a }` is given twice
said-the-calculations-follow-en-81-20 = the calculations follow `EN 81-20` (with EN 81-50), or the older `EN 81-1` and `EN 81-2`
said-names-more-than-one-standard = `{ $a }` names more than one standard
said-the-catalogue-has-no-rail-profile = the catalogue has no rail profile `{ $a }`
said-the-catalogue-has-no-steel-section = the catalogue has no steel section `{ $a }`
said-did-you-mean-if-not-give = did you mean { $a }? If not, give the section's own data: `{ $b }`
said-or-give-the-sections-own-data = { $a }, or give the section's own data: `{ $b }`
said-name-one-section-of-the-series = name one section of the series { $a }, as in `UPN 160`, and say how many in `count`; or give the section's own data: `{ $b }`

## Keys and their values

said-this-text-ends-at-the-which = this text ends at the `#`, which starts a comment
said-put-the-whole-text-in-quotes = put the whole text in quotes to keep the rest
said-put-the-whole-text-in-quotes-too = put the whole text in quotes
said-put-the-value-in-quotes = put the value in quotes
said-write-it-as-in = write it as in { $a }
said-has-no-value-since-starts-a = `{ $a }` has no value, since `#` starts a comment
said-has-no-value = `{ $a }` has no value
said-or-remove-the-key = { $a }, or remove the key
said-takes-one-value-not-a-list = `{ $a }` takes one value, not a list
said-takes-one-value-not-keys-of = `{ $a }` takes one value, not keys of its own
said-add-it-with-keys-such-as = add it, with keys such as { $a }
said-add-it-as-in = add it, as in { $a }
said-the-key-is-missing = the key `{ $a }` is missing
said-list-its-items-write-for-none = list its items, write { $a } for none
said-fill-it-in = fill it in
said-has-items-and-the-limit-is = `{ $a }` has { $b } items, and the limit is { $c }
said-takes-a-list = `{ $a }` takes a list
said-start-each-item-on-a-line = start each item on a line of its own with `- `, or write `{ $a }: [first, second]`
said-takes-keys-with-values-not-a = `{ $a }` takes keys with values, not a list
said-takes-keys-with-values-not-a-single = `{ $a }` takes keys with values, not a single value
said-remove-the-or-the = remove the `- ` or the `[ ]`
said-its-keys-are = its keys are { $a }
said-the-keys-here-are = the keys here are { $a }
said-unknown-key = unknown key `{ $a }`
said-a-colon-and-a-space-follow = a colon and a space follow each key: `{ $a }: { $b }`
said-it-belongs-check-the-indentation = it belongs { $a }; check the indentation
said-at-the-top-level = at the top level
said-under = under `{ $a }`
said-under-or-under = under `{ $a }`, or under `{ $b }`
said-stands-alone-without-a-key = `{ $a }` stands alone, without a key
said-inside-a-comma-ends-a-value = inside `{ "{" } { "}" }` a comma ends a value: put a text with commas in quotes, and leave no space after a decimal comma
said-and-are-both-given = `{ $a }` and `{ $b }` are both given
said-each-follows-from-the-other-keep = each follows from the other; keep one
said-is-greater-than = `{ $a }` is greater than `{ $b }`
said-check-whether-the-two-are-swapped = check whether the two are swapped
said-the-is-given-twice = the { $a } `{ $b }` is given twice
said-id = id
said-key = key
said-role = role
said-lift = lift
said-deviation-from = deviation from

## Files

said-save-the-file-as-utf-8 = save the file as UTF-8 (in Notepad: File, Save as, Encoding)
said-is-not-a-plain-text-file = { $a } is not a plain text file
said-the-file-is-in-but-this = the file is in { $a }, but this character is not
said-type-it-again-and = type it again, and { $a }
said-the-file-is-not-in-utf = the file is not in UTF-8; Windows-{ $a } was assumed
said-check-the-accented-letters-and = check the accented letters, and { $a }
said-cannot-find = cannot find { $a }
said-cannot-read = cannot read { $a }: { $b }
said-is-empty = { $a } is empty
said-the-file = the file
said-is-not-a-project-it-has = { $a } is not a project: it has none of the keys `format`, `project` and `lifts`
said-liftdossier-init-writes-a-project-to = `liftdossier init` writes a project to start from
said-the-file-has-format-and-this = the file has format { $a }, and this program reads up to format { $b }
said-upgrade-liftdossier = upgrade liftdossier
said-there-are-more-errors-than-these = there are more errors than these { $a }
said-mend-these-and-run-the-command = mend these, and run the command again
said-the-projects-files-come-to-more = the project's files come to more than { $a }
said-save-scans-at-a-lower-resolution = save scans at a lower resolution
said-it-is-larger-than-the-limit = it is larger than the limit of { $a }
said-is-larger-than-the-limit-of = `{ $a }` is larger than the limit of { $b }
said-it-is-a-folder = it is a folder
said-is-not-a-file = `{ $a }` is not a file
said-name-one-file = name one file
said-the-path-starts-at-the-folder = the path starts at the folder of the project file
said-check-the-file-and-that-no = check the file, and that no other program has locked it
said-is-a-link-which-could-lead = `{ $a }` is a link, which could lead out of the folder
said-put-a-copy-of-the-file = put a copy of the file in its place
said-the-folder-holds-more-than-files = the folder holds more than { $a } files or { $b } levels
said-name-a-folder-that-holds-nothing = name a folder that holds nothing else
said-is-not-a-relative-path = `{ $a }` is not a relative path
said-give-the-path-from-the-project = give the path from the project file's folder, as in `annexes/motor.pdf`, so that the project can be moved
said-inside-double-quotes-a-backslash-and = inside double quotes, a backslash and the letter after it become a control character
said-write-the-path-with-forward-slashes = write the path with forward slashes
said-is-a-folder-that-holds-the = `{ $a }` is a folder that holds the project itself
said-name-a-file-or-a-folder = name a file or a folder of its own
said-save-it-as-utf-8-text = save it as UTF-8 text, or move it out of the folder
said-cannot-write = cannot write { $a }: { $b }
said-the-earlier-file-is-unchanged = { $a }; the earlier file is unchanged
said-another-program-holds-it-or-it = another program holds it, or it is protected
said-another-program-holds-it = another program holds it
said-close-it-in-the-pdf-viewer = close it in the PDF viewer or the CAD program and try again
said-close-it-there-and-try-again = close it there and try again
said-the-disk-has-no-room-for = the disk has no room for it
said-free-some-space-or-write-to = free some space, or write to another disk
said-it-exists-already = it exists already
said-choose-another-name-or-remove-that = choose another name, or remove that file first
said-choose-another-name = choose another name
said-its-folder-does-not-exist = its folder does not exist
said-create-the-folder-first = create the folder first
said-something-other-than-a-file-has = something other than a file has that name
said-it-is-read-only = it is read-only
said-remove-the-protection-or-write-to = remove the protection, or write to another folder
said-permission-is-denied = permission is denied
said-write-to-a-folder-of-your = write to a folder of your own
said-check-the-path-and-the-disk = check the path and the disk

## Parts

said-this-part-has-no-keys-that = this part has no keys that others could replace
said-remove-the-keys-beside-from = remove the keys beside `from`
said-these-parts-form-a-loop = these parts form a loop: { $a }
said-remove-one-from-and-write-those = remove one `from`, and write those keys out
said-parts-build-on-each-other-more = parts build on each other more than { $a } deep
said-with-its-parts-written-out-the = with its parts written out, the project holds more than { $a } values or { $b }
said-write-it-as-in-from-firm = write it as in `from: ../firm/parts.yaml#gear-20`, with no space before the `#`
said-from-takes-a-file-and-one = `from` takes a file and one of its entries
said-from-names-no-file = `from` names no file
said-from-names-no-entry = `from` names no entry
said-the-name-of-a-file-of = the name of a file of parts ends in `.yaml` or `.yml`
said-split-the-file = split the file
said-the-entry-of-is-empty = the entry `{ $a }` of `{ $b }` is empty
said-indent-its-keys-below-its-name = indent its keys below its name
said-give-each-part-a-name-at = give each part a name at the start of a line, and indent its keys
said-its-entries-include = its entries include { $a }
said-has-no-entry = `{ $a }` has no entry `{ $b }`

## The editor

said-the-project-has-just-changed-elsewhere = the project has just changed elsewhere
said-look-at-it-again-and-repeat = look at it again, and repeat your change
said-another-program-has-changed-so-it = another program has changed `{ $a }`, so it was not saved
said-keep-your-version-as-a-copy = keep your version as a copy, and load theirs
said-the-file-would-be-larger-than = the file would be larger than { $a }
said-the-form-cannot-make-this-change = the form cannot make this change safely
said-make-it-in-the-yaml-tab = make it in the YAML tab
said-is-not-a-kind-of-file = `{ $a }` is not a kind of file that a project can use
said-is-not-a-yaml-file = `{ $a }` is not a YAML file

## YAML

said-a-second-yaml-document-starts-here = a second YAML document starts here
said-a-file-holds-one-project-remove = a file holds one project; remove the `---` above
said-yaml-reads-a-word-that-starts = YAML reads a word that starts with `!` as a tag
said-with-its-aliases-written-out-the = with its aliases written out, the file holds more than { $a } values or { $b }
said-use-fewer-aliases-inside-aliases-or = use fewer aliases inside aliases, or split the project
said-this-alias-stands-inside-the-value = this alias stands inside the value that it repeats
said-move-it-below-the-end-of = move it below the end of that value
said-no-value-above-is-marked = no value above is marked `&{ $a }`
said-mark-the-value-to-repeat-first = mark the value to repeat first, or put a text that starts with `*` in quotes
said-a-key-is-expected-here = a key is expected here
said-keep-one-if-a-new-item = keep one; if a new item of a list starts here, put `- ` before it
said-takes-the-keys-of-a-map = `<<` takes the keys of a map, and this is none
said-write-name-where-name-marks-a = write `<<: *name`, where `&name` marks a map
said-each-needs-its-and-each-its = each `{ "{" }` needs its `{ "}" }` and each `[` its `]`, with commas between the items
said-keys-of-one-level-start-in = keys of one level start in the same column, two spaces to the right of the key above them
said-maps-and-lists-are-nested-more = maps and lists are nested more than { $a } deep
said-no-key-lies-that-deep-check = no key lies that deep; check the brackets and the indentation
said-this-line-is-indented-with-a = this line is indented with a tab
said-yaml-allows-only-spaces-there-replace = YAML allows only spaces there: replace each tab in the file with spaces, two for each level
said-this-line-is-a-markdown-fence = this line is a Markdown fence, copied along with the project
said-remove-it-and-the-one-at = remove it, and the one at the end
said-this-item-starts-with-a-word = this item starts with a word processor's dash
said-type-a-plain-hyphen-and-a = type a plain hyphen and a space: `- `
said-a-space-is-missing-after-the = a space is missing after the hyphen
said-each-item-of-a-list-starts = each item of a list starts with `- `
said-a-space-is-missing-after-the-colon = a space is missing after the colon
said-a-colon-is-missing-after-this = a colon is missing after this key
said-a-second-colon-follows-this-key = a second colon follows this key
said-give-each-key-a-line-of = give each key a line of its own; if the colon is part of a text, put the whole text in quotes
said-this-key-is-indented-too-far = this key is indented too far, or the line above it lacks a colon
said-a-hyphen-stands-where-a-value = a hyphen stands where a value should
said-start-a-list-on-the-next = start a list on the next line, put a text that starts with a hyphen in quotes, or remove the key
said-something-follows-the-end-of-this = something follows the end of this value
said-put-the-whole-text-in-quotes-or = put the whole text in quotes, or remove what follows
said-this-line-does-not-line-up = this line does not line up with those above it
said-a-key-with-its-colon-is = a key with its colon is expected here
said-write-key-value-or-start-a = write `key: value`, or start a comment with `#`
said-a-bracket-is-not-closed = a bracket is not closed
said-the-brackets-do-not-match = the brackets do not match
said-a-comma-or-a-closing-bracket = a comma or a closing bracket is missing before this
said-a-quotation-mark-is-not-closed = a quotation mark is not closed
said-end-the-text-with-the-same = end the text with the same plain mark that starts it
said-text-follows-the-closing-quotation-mark = text follows the closing quotation mark
said-close-any-quotation-mark-left-open = close any quotation mark left open above; put a text that holds `"` in single quotes
said-a-backslash-has-a-special-meaning = a backslash has a special meaning inside double quotes
said-use-single-quotes-or-forward-slashes = use single quotes, or forward slashes in a path
said-an-invisible-control-character-stands-here = an invisible control character stands here
said-delete-it = delete it
said-a-value-cannot-start-with-this = a value cannot start with this character
said-this-is-not-valid-yaml = this is not valid YAML: { $a }
said-check-the-indentation-the-colons-and = check the indentation, the colons and the quotes near here

## The car and the well

said-the-car-has-no-mass = the car has no mass
said-add-mass-kg-with-sling-and = add `mass: … kg`, with sling and doors, or list its `parts`
said-follows-from-the-parts-keep-one = `{ $a }` follows from the parts; keep one
said-the-parts-come-to-expected-a = the parts come to { $a }: expected a car of at least { $b }
said-list-all-of-the-empty-car = list all of the empty car: cabin, sling and doors
said-loaded-depth-is-less-than-depth = `loaded_depth` is less than `depth`
said-it-is-the-depth-plus-the = it is the depth plus the door recesses
said-a-traction-lift-has-no = a traction lift has no { $a }
said-a-hydraulic-lift-has-no = a hydraulic lift has no { $a }
said-pulley-at = pulley at `{ $a }`
said-machine-on-the-beams = machine on the beams
said-machine-on-the-rails = machine on the rails
said-remove-it-or-change-the-drives = remove it, or change the drive's `kind`
said-layout-jack-places-its-jack = `layout.jack` places its jack
said-the-lift-has-stops-but-layout = the lift has { $a } stops, but `layout.landings` lists { $b }
said-list-every-stop-the-lowest-first = list every stop, the lowest first
said-the-highest-landing-has-no-floor = the highest landing has no floor height
said-a-floor-height-runs-up-to = a floor height runs up to the next landing; above the last is `shaft.headroom`
said-this-landing-has-no-floor-height = this landing has no `floor_height`
said-give-one-for-every-landing-but = give one for every landing but the highest, or for none
said-a-is-given-so-the-roof = a `{ $a }` is given, so the roof counts as having a balustrade
said-remove-one-of-the-two-keys = remove one of the two keys
said-on-its-buffers-the-car-rests = on its buffers the car rests { $a } below the landing: expected up to { $b }
said-shorten-the-run-by-or-take = shorten the run-by, or take buffers of a shorter stroke
said-the-area-is-under-the-of = the area is under the { $a } of { $b }
said-width-times-depth-which-counts-instead = width times depth, which counts instead
said-the-floor-with-its-door-recesses = the floor with its door recesses
said-correct-or-remove-area-if-the = correct or remove `area`; if the floor is no rectangle, add `shaped: true`

## The lifts and the paperwork

said-the-project-has-no-lift = the project has no lift
said-list-at-least-one-under-lifts = list at least one under `lifts:`; `liftdossier init` writes an example
said-give-each-lift-an-id-of = give each lift an id of its own
said-one-person-signs-for-each-role = one person signs for each role
said-write-standard-en-81-1-any = write `standard: EN 81-1`; any hydraulic lift is then worked to EN 81-2
said-keep-one-deviation-for-each-check = keep one deviation for each check
said-the-id-traffic-is-taken-by = the id `traffic` is taken by the traffic calculation
said-choose-another-such-as-l1 = choose another, such as `L1`
said-cannot-stand-in-the-id-of = `{ $a }` cannot stand in the id of a result
said-use-up-to-letters-digits-and = use up to { $a } letters, digits, `-` and `_`, as in `id: { $b }`
said-is-fast-for-a-goods-lift = { $a } is fast for a goods lift: expected up to { $b }
said-check-the-speed-and-the-use = check the speed and the use
said-the-stops-lie-apart-on-average = the stops lie { $a } apart on average: expected at least { $b }
said-the-travel-runs-from-the-lowest = the travel runs from the lowest landing to the highest
said-the-certificate-expired-on = the certificate { $a } expired on { $b }
said-the-dossier-is-dated-ask-the = the dossier is dated { $a }; ask the maker for the current one
said-lift-has-modernisation-but-the-project = lift { $a } has `modernisation`, but the project is new
said-write-kind-modernisation-or-remove-modernisation = write `kind: modernisation`, or remove `modernisation` from the lift
said-the-chapter-cannot-be-left-out = the chapter `{ $a }` cannot be left out
said-every-dossier-shows-its-verdict-and = every dossier shows its verdict and who answers for it
said-the-chapter-is-listed-twice = the chapter `{ $a }` is listed twice
said-the-accent-is-not-a-colour = the accent is not a colour
said-write-six-hexadecimal-digits-after-in = write six hexadecimal digits after `#`, in quotes: "#1f4e79"
said-headings-in-so-pale-a-colour = headings in so pale a colour vanish in a photocopy
said-choose-a-darker-shade = choose a darker shade
said-there-are-two-revisions = there are two revisions { $a }
said-give-each-revision-its-own-letter = give each revision its own letter
said-this-revision-is-older-than-the = this revision is older than the one before it
said-list-the-oldest-first-the-last = list the oldest first: the last is the current one
said-this-text-has-no-wording-in = this text has no wording in `{ $a }` and is printed as given
said-add-to-it = add `{ $a }: ...` to it
said-add-to-it-and-likewise-to = add `{ $a }: ...` to it, and likewise to { $b }
said-and-more = { $a } and { $b } more
said-the-dossier-has-no-scope-of = the dossier has no scope of the modernisation
said-list-the-parts-replaced-and-kept = list the parts replaced and kept under `modernisation` in each lift
said-the-dossiers-fonts-cannot-print = the dossier's fonts cannot print { $a }
said-each-is-printed-as-its-code = each is printed as its code, like [{ $a }]; use Latin, Greek or Cyrillic letters instead
said-list-each-lift-of-the-group = list each lift of the group once
said-the-traffic-calculation-has-no-lifts = the traffic calculation has no lifts
said-list-those-of-the-group-under = list those of the group under `lifts:`, each as `- lift: <id>` with its times
said-the-building-has-no-population = the building has no population
said-give-the-people-on-each-floor = give the people on each floor above the entrance, as in `population: [20, 32, 28]`
said-the-project-has = the project has { $a }
said-no-lift-has-the-id = no lift has the id `{ $a }`
said-the-population-is-given-for-floors = the population is given for { $a } floors, but { $b } serves { $c } above the entrance
said-give-one-figure-for-each-floor = give one figure for each floor above the entrance, and one `entrance_gaps` item for each further entrance floor
said-in-the-peak-lift-starts-times = in the peak, lift { $a } starts { $b } times an hour, but its machine is rated for { $c }
said-ask-the-machines-maker-whether-it = ask the machine's maker whether it bears that for the length of the peak

## Safety components

said-the-counterweight-has-a-governor-but = the counterweight has a governor but no safety gear
said-add-its-safety-gear-or-remove = add its `safety_gear`, or remove the governor
said-only-progressive-gear-has-a-min = only progressive gear has a `min_mass`
said-remove-it-or-check-the-gears = remove it, or check the gear's `kind`
said-a-traction-lift-has-no-rupture = a traction lift has no rupture valve
said-give-the-kind-of-its-safety = give the kind of its safety gear
said-a-rupture-valve-alone-cannot-hold = a rupture valve alone cannot hold a car that hangs on ropes
said-the-gear-of-a-traction-lifts = the gear of a traction lift's car must be tripped by a governor
said-a-direct-hydraulic-lift-has-no = a direct hydraulic lift has no rope to go slack
said-add-its-suspension-or-remove-tripped = add its `suspension`, or remove `tripped_by`
said-this-governor-has-no-safety-gear = this governor has no safety gear to trip
said-remove-it-or-describe-a-gear = remove it, or describe a gear that it trips
said-only-a-dissipation-buffer-may-have = only a `dissipation` buffer may have a reduced stroke
said-a-stroke-may-be-reduced-only = a stroke may be reduced only above { $a } m/s
said-remove = remove `{ $a }`

## Ropes, sheave and rails

said-the-undercut-is-not-narrower-than = the undercut is not narrower than the rope
said-the-rope-would-fall-into-it = the rope would fall into it; check both
said-a-v-groove-cannot-have-an = a V groove cannot have an angle of 0 deg
said-give-the-angle-between-its-flanks = give the angle between its flanks
said-the-undercut-and-the-groove-angle = the undercut and the groove angle leave the rope no seat
said-together-they-must-stay-under-180 = together they must stay under 180 deg
said-a-single-wrap-cannot-exceed-deg = a single wrap cannot exceed { $a } deg
said-for-a-double-wrap-add-wraps = for a double wrap, add `wraps: 2`
said-is-the-angle-of-a-single = { $a } is the angle of a single wrap
said-for-a-double-wrap-give-the = for a double wrap, give the sum of both angles
said-give-the-angle-instead-as-in = give the angle instead, as in `wrap: … deg`
said-the-wrap-is-given-both-by = the wrap is given both by its angle and by the deflector's position
said-the-angle-follows-from-the-position = the angle follows from the position; keep one
said-the-deflectors-position-gives-the-angle = the deflector's position gives the angle of a single wrap only
said-the-wrap-is-given-by-a = the wrap is given by a deflector's position, but no pulley is a deflector
said-add-a-pulley-with-at-deflector = add a pulley with `at: deflector_counterweight_side` or `deflector_car_side`, or { $a }
said-the-wrap-cannot-be-worked-out = the wrap cannot be worked out with more than one deflector
said-the-falls-of-rope-must-be = the falls of rope must be more than { $a } apart to pass the sheave and the deflector
said-the-deflector-would-cut-into-the = the deflector would cut into the sheave
said-check-these-sizes-or = check these sizes, or { $a }
said-the-tensioner-has-a-pulley-but = the tensioner has a pulley but no mass
said-add = add `{ $a }`
said-is-high-for-a-rope-of = `{ $a }` is high for a rope of this diameter: expected at most { $b }
said-give-the-figure-for-one-rope = give the figure for one rope
said-a-direct-hydraulic-lift-has-no-too = a direct hydraulic lift has no `{ $a }`
said-with-ropes-over-a-pulley-on = with ropes over a pulley on the ram, the ratio is 2:1
said-this-roping-takes-pulleys-on-each = this roping takes { $a } pulleys on each side
said-this-wrap-takes-a-deflector-but = this wrap takes a deflector, but none is listed
said-list-every-pulley-under-suspension-pulleys = list every pulley under `suspension.pulleys`; one that is left out is not counted
said-at-1-1-only-the-inertia = at 1:1 only the inertia of deflectors counts
said-list-a-fixed-pulley-as-deflector = list a fixed pulley as `deflector_car_side` or `deflector_counterweight_side`
said-a-round-groove-should-open-by = a round groove should open by 25° at least
said-ask-the-sheaves-maker-for-its = ask the sheave's maker for its angle
said-the-radius-of-gyration-is-given = the radius of gyration is given as { $a } mm, but the area and the second moments make it { $b } mm
said-the-smaller-one-is-used = the smaller one is used; { $a }
said-the-rails-mass-is-given-as = the rail's mass is given as { $a } kg/m, but steel of its area weighs { $b } kg/m
said-compare-the-profiles-data-with-its = compare the profile's data with its maker's catalogue
said-life-table-pawo-holds-only-for = `life_table: pawo` holds only for ropes whose `type` or `maker` names PAWO
said-name-the-rope-or-give-its = name the rope, or give its own maker's table; until then its life is not assessed
said-the-first-row-holds-the-safety = the first row holds the safety factors, the first column D/d, both ascending, and each other cell a number of bends
said-unknown-table = unknown table `{ $a }`
said-write-pawo-or-the-path-of = write `pawo`, or the path of a CSV file
said-is-too-large-for-a-table = { $a } is too large for a table
said-holds-no-table-of-at-least = { $a } holds no table of at least two rows and two columns
said-this-row-has-cells-and-the = this row has { $a } cells, and the first has { $b }
said-comes-after-but-is-not-larger = { $a } comes after { $b }, but is not larger
said-in-column-is-not-from-to = `{ $a }` in column { $b } is not { $c } from { $d } to { $e }
said-a-safety-factor = a safety factor
said-a-ratio-d-d = a ratio D/d
said-a-number-of-bends = a number of bends

## The jack

said-the-wall-is-too-thick-for = the wall is too thick for the diameter
said-give-the-outer-diameter-and-a = give the outer diameter, and a wall of less than half of it
said-give-the-outer-diameter-the-wall = give the outer diameter; the wall of a solid ram is half of it
said-the-ram-does-not-fit-the = the ram does not fit the cylinder's bore of { $a }
said-give-the-outer-diameter-of-both = give the outer diameter of both
said-a-telescopic-ram-has-two-or = a telescopic ram has two or three stages
said-for-a-plain-ram-write-diameter = for a plain ram, write `diameter`, `wall` and `mass` under `ram`
said-a-ram-of-more-than-three = a ram of more than three stages
said-a-telescopic-ram-has-no-of = a telescopic ram has no `{ $a }` of its own
said-remove-it-each-of-the-stages = remove it: each of the `stages` has one
said-this-stage-is-no-thicker-than = this stage is no thicker than the one before it
said-list-the-stages-from-the-thinnest = list the stages from the thinnest to the thickest
said-the-jacks-cannot-have-ropes-each = the jacks cannot have { $a } ropes each
said-the-safety-factor-holds-only-if = the safety factor holds only if all ropes share the load; give the total over all jacks

## Deviations

said-fails-a-deviation-on-a-new = `{ $a }` fails: a deviation on a new lift counts only with a `reference`
said-fails-a-deviation-from-a-clearance = `{ $a }` fails: a deviation from a clearance or a refuge counts only with a `reference`
said-name-the-certificate-or-the-authoritys = name the certificate or the authority's decision that allows it, or change the design
said-liftdossier-check-all-lists-the-ids = `liftdossier check --all` lists the ids; remove a deviation that belongs to none
said-has-no-check = `{ $a }` has no check `{ $b }`
said-change-the-design-only-the-cars = change the design; only the car's area, the diameters of ropes and pulleys, clearances, the sizes of car, well and machine room, traffic and the rope safety factor can be deviated from
said-cannot-be-deviated-from = `{ $a }` cannot be deviated from
said-is-in-and-this-value-is = `{ $a }` is in { $b }, and this value is not
said-is-and-this-value-is-not = `{ $a }` is { $b }, and this value is not
said-give-accepts-and-against-as-liftdossier = give `accepts` and `against` as `liftdossier check` prints them
said-no-deviation-can-accept-zero-or = no deviation can accept zero or less
said-change-the-design = change the design
said-the-rope-safety-factor-can-be = the rope safety factor can be deviated from only with a rope life and a trip counter
said-give-suspension-ropes-life-table-and = give `suspension.ropes.life_table` and `suspension.trip_counter: true`, or change the design
said-no-rope-safety-factor-under-can = no rope safety factor under { $a } can be accepted
said-add-a-rope-or-take-stronger = add a rope, or take stronger ones
said-passes-so-this-deviation-is-no = `{ $a }` passes, so this deviation is no longer needed
said-a-deviation-covers-only-what-it = a deviation covers only what it states: have the new figure accepted, or change the design
said-is-now-which-is-worse-than = `{ $a }` is now { $b }, which is worse than this deviation accepts
said-the-limit-of-is-now-which = the limit of `{ $a }` is now { $b }, which is stricter than this one
said-this-deviation-rests-on-a-rope = this deviation rests on a rope life, and none could be worked
said-see-the-check = see the check `{ $a }`
said-of-this-deviation-lies-over-10 = `{ $a }` of this deviation lies over 10 % from today's { $b }
said-state-what-was-really-accepted-a = state what was really accepted: a wide margin would cover a later change unseen

## Keys without effect

said-has-no-effect-on-this-lift = `{ $a }` has no effect on this lift: { $b }
said-covered-elsewhere-has-no-effect-this = `covered_elsewhere.{ $a }` has no effect: this lift has no such part
said-remove-it-or-check-the-keys = remove it, or check the keys beside it
said-only-en-81-20-asks-for = only EN 81-20 asks for it
said-en-81-20-accepts-no-pier = EN 81-20 accepts no pier
said-no-is-given = no `{ $a }` is given
said-there-is-no-space-below-the = there is no space below the pit
said-rollers-have-no-lining = rollers have no lining
said-it-only-counts-the-clip-force = it only counts the `clip_force`
said-it-is-for-a-cars-gear = it is for a car's gear that slack ropes or a safety rope trip
said-the-ram-has-no-stages = the ram has no stages
said-there-is-only-one-jack = there is only one jack
said-the-base-has-no-groove = the base has no groove
said-the-buffers-are-not-linear = the buffers are not linear
said-it-gives-the-stroke-of-non = it gives the stroke of non-linear buffers only
said-there-is-no-safety-gear = there is no safety gear
said-there-is-no-governor = there is no governor
said-it-has-no-counterweight = it has no counterweight
said-it-has-no-traction-machine = it has no traction machine
said-it-has-no-jack = it has no jack
said-it-has-no-balustrade = it has no balustrade
said-its-compensation-has-no-tensioner-mass = its compensation has no `tensioner_mass`
said-no-pair-of-pulleys-or-jacks = no pair of pulleys or jacks shares the load equally
said-this-beam-is-worked-for-normal = this beam is worked for normal use only
said-its-mass-bears-here-in-full = its `mass` bears here in full
said-a-cantilevered-sling-is-not-worked = a cantilevered sling is not worked, and needs `covered_elsewhere.sling`
said-uprights-are-not-worked-for-it = uprights are not worked for it
said-the-car-is-held-at-the = the car is held at the plank

## What a remedy leaves to the designer

said-the-flow-must-lie-within-the = The flow must lie within the range of the valve's certificate.
said-these-are-the-least-pressures-enter = These are the least pressures; enter those of the hose that is chosen.
said-the-means-against-creeping-must-be = The means against creeping must be designed anew.
said-enter-the-rupture-valves-own-type = Enter the rupture valve's own type, certificate and pressure.
said-the-rams-mass-is-scaled-with = The ram's mass is scaled with its section; take the true one from the maker.
said-telescopic-jacks-come-in-sets-take = Telescopic jacks come in sets: take the maker's next, with its true sizes and masses.
said-a-larger-ram-needs-more-oil = A larger ram needs more oil and flow; take its true mass from the maker.
said-guide-yokes-need-rails-and-room = Guide yokes need rails, and room in the pit under the car.
said-the-well-must-offer-a-fixing = The well must offer a fixing for each bracket.
said-the-guide-shoes-and-any-safety = The guide shoes and any safety gear must suit the new rail.
said-a-deeper-section-weighs-more-and = A deeper section weighs more and needs more room: revise the masses and the clearances.
said-the-sections-must-share-the-load = The sections must share the load equally.
said-the-frame-needs-a-plate-for = The frame needs a plate for each buffer.
said-each-rope-needs-its-groove-in = Each rope needs its groove in every wheel, and its terminations.
said-a-larger-sheave-changes-the-machines = A larger sheave changes the machine's torque and speed, and its own mass.
said-larger-wheels-are-heavier-put-in = Larger wheels are heavier: put in their own masses once they are chosen.
said-the-machine-and-its-brake-must = The machine and its brake must suit the new balance.
said-the-chains-need-room-to-hang = The chains need room to hang in the pit, and guides.

## The machine

said-a-traction-lift-has-no-jack = a traction lift has no jack
said-a-hydraulic-lift-has-no-counterweight = a hydraulic lift has no counterweight
said-a-hydraulic-lift-has-no-brake = a hydraulic lift has no brake
said-for-a-valve-or-a-gear = for a valve or a gear, write `other` and its `stopping_distance`
said-a-machine-below-that-stands-on = a machine below that stands on the rails
said-the-calculations-anchor-it-to-the = the calculations anchor it to the building: `mounted_on: floor`
said-the-deflectors-position-gives-the-wrap = the deflector's position gives the wrap of a machine above only
said-give-the-angle-as-in-wrap = give the angle, as in `wrap: 180 deg`
said-it-counts-for-bare-steel-ropes = it counts for bare steel ropes only
said-give-instead = give `{ $a }` instead
said-the-mass-is-given-as-kg = the mass is given as { $a } kg, but steel of this section and length weighs { $b } kg
said-take-the-mass-from-the-jacks = take the mass from the jack's maker
said-with-one-set-failed-the-brake = with one set failed the brake gives { $a } N*m, but stopping the { $b } car at { $c } m/s2 takes { $d } N*m
said-loaded = loaded
said-empty = empty
said-it-still-slows-the-car-as = it still slows the car, as the standard asks, but over a longer way
said-the-machines-position-is-not-below = the machine's `position` is not `below`
said-it-counts-only-for-the-deflectors = it counts only for the deflectors of a machine below
said-only-en-81-20-lets-it = only EN 81-20 lets it stand in for the slip
said-there-is-no-traffic-to-work = there is no traffic to work
said-the-brakes-distance-is-worked-out = the brake's distance is worked out
said-stopping-distance-must-hold-the-detection = `stopping_distance` must hold the detection and every delay
said-the-brake-stops-no-runaway-car = the brake stops no runaway car
said-the-ropes-kind-is-bare-steel = the ropes' `kind` is bare steel
said-there-is-no-traction-sheave = there is no traction sheave
said-the-motor-must-turn-at-rpm = the motor must turn at { $a } rpm, but is rated for { $b } rpm
said-check-the-gear-ratio-the-sheaves = check the gear ratio, the sheave's diameter and the roping
said-this-rise-puts-the-machine = this `rise` puts the machine { $a }
said-well-above-the-lowest-landing = well above the lowest landing
said-far-below-the-pit = far below the pit
said-it-is-the-whole-height-from = it is the whole height from the sheave's axle up to those of the head pulleys
said-this-type-sounds-like-no-bare = this type sounds like no bare steel rope, but is worked as one
said-add-kind-belt-or-kind-coated = add `kind: belt` or `kind: coated`, or `kind: steel` if that is what it is
said-another-machine-has-its-own-mass = Another machine has its own mass, inertia and efficiency: put them in.
said-another-brake-has-its-own-times = Another brake has its own times and certificate: put them in.
said-the-door-zone-must-be-that = The door zone must be that short, and still let the car re-level.

## Designs outside the method

said-is-not-written-this-way = { $a } is not written this way
said-the-calculations-cover-this-design-must = the calculations cover { $a }; this design must be worked by other means
said-traction-lifts-and-hydraulic-lifts = traction lifts and hydraulic lifts
said-a-drum-drive = a drum drive
said-suspension-by-belts = suspension by belts
said-suspension-by-coated-ropes = suspension by coated ropes
said-suspension-by-chains = suspension by chains
said-under-suspension-ropes-give-the-certificate = under `suspension.ropes`, give `{ $a }`, the `certificate` and its figures under `certified`
said-steel-wire-ropes-coated-ropes-and = steel wire ropes, coated ropes and belts
said-a-telescopic-ram = a telescopic ram
said-list-its-two-or-three-stages = list its two or three stages under `drive.ram.stages`, each with `diameter`, `wall` and `mass`, the thinnest first
said-a-pulling-jack = a pulling jack
said-rams-that-push = rams that push
said-a-balancing-weight-on-a-hydraulic = a balancing weight on a hydraulic lift
said-hydraulic-lifts-without-one-a-traction = hydraulic lifts without one; a traction lift has a `counterweight`
said-a-machine-below-or-beside-the = a machine below or beside the well
said-under-drive-machine-give-position-below = under `drive.machine`, give `position: below` and the `rise` to the head pulleys, and list those as the deflectors of their side
said-a-rack-and-pinion-drive = a rack-and-pinion drive
said-a-screw-drive = a screw drive
said-a-scissor-lift = a scissor lift
said-a-pneumatic-lift = a pneumatic lift
said-an-inclined-lift = an inclined lift
said-vertical-lifts = vertical lifts
said-a-double-deck-car = a double-deck car
said-cars-with-one-deck = cars with one deck
said-a-lift-that-carries-no-persons = a lift that carries no persons
said-the-uses-passenger-and-goods-passenger = the uses `passenger` and `goods_passenger`
said-is-left-out-of-this-value = `&{ $a }` is left out of this value: YAML reads it as a mark for `*{ $b }` to repeat
said-put-the-whole-text-in-quotes-or-remove = put the whole text in quotes, or remove the mark

## Logos and annexes

said-is-not-a-plain-text-file-it = { $a } is not a plain text file: it is { $b }
said-name-a-plain-text-file = name a plain text file
said-open-it-and-save-the-sheet = open it and save the sheet as CSV; a new name is not enough
said-copy-its-text-into-a-plain = copy its text into a plain text editor, and save that as UTF-8
said-a-picture = a { $a } picture
said-a-drawing = a { $a } drawing
said-a-document = a { $a } document
said-a-archive = a { $a } archive
said-an-workbook = an { $a } workbook
said-is-which-cannot-be-printed = { $a } is { $b }, which cannot be printed
said-is-of-a-kind-that-cannot = { $a } is of a kind that cannot be printed
said-is-damaged = { $a } is damaged: { $b }
said-is-encrypted = { $a } is encrypted
said-has-pages = { $a } has { $b } pages
said-does-not-embed-its-fonts-similar = { $a } does not embed its fonts; similar ones stand in
said-has-files-attached-which-are-not = { $a } has files attached, which are not printed
said-holds-which-cannot-be-printed = { $a } holds { $b }, which cannot be printed
said-it-is-cut-short = it is cut short
said-a-part-cannot-be-read = a part cannot be read
said-its-picture-cannot-be-decoded = its picture cannot be decoded
said-it-is-not-well-formed-svg = it is not well-formed SVG at line { $a }
said-open-it-in-a-pdf-reader = open it in a PDF reader, print it to a new PDF, and append that
said-fetch-or-export-it-again-or = fetch or export it again, or { $a }
said-compare-its-pages-in-the-dossier = compare its pages in the dossier with the original
said-give-a-png-a-jpeg-an = give a PNG, a JPEG, an SVG or a PDF of one page
said-give-a-pdf-a-png-a = give a PDF, a PNG, a JPEG or an SVG
said-copy-download-or-export-it-again = copy, download or export it again
said-open-it-and-save-it-as = open it and save it as a JPEG or a PNG; a new name is not enough
said-open-it-and-save-or-print = open it and save or print it as a PDF
said-open-it-and-plot-or-export = open it and plot or export it as a PDF or an SVG
said-save-it-at-a-lower-resolution = save it at a lower resolution
said-if-they-are-to-be-seen = if they are to be seen, save them and name each as an annex

## Revisions and verification

said-belongs-to-revision-of-not-to = { $a } belongs to revision { $b } of { $c }, not to revision { $d } of { $e }: no changes are shown
said-remove-it-and-build-with-since = remove it, and build with `--since` to show them
said-the-stored-results-are-not-those = the stored results are not those that this version gives
said-the-embedded-project-cannot-be-worked = the embedded project cannot be worked again: { $a }
said-the-design-fails-its-checks = the design fails its checks: { $a }
said-by-this-versions-rules-the-design = by this version's rules the design fails: { $a }
said-the-file-was-changed-after-it = the file was changed after it was built
said-other-software-saved-the-file-anew = other software saved the file anew after it was built
said-a-signature-does-not-cover-a = a signature does not cover a whole revision of the file
said-the-signature-in-does-not-cover = the signature in `{ $a }` does not cover the whole file
said-the-signature-in = the signature in `{ $a }`: { $b }
said-something-other-than-a-signature-or = something other than a signature or validation data was appended after { $a }
said-the-build = the build
said-a-signature = a signature
said-the-attachment-was-added = the attachment `{ $a }` was added
said-the-attachment-is-missing = the attachment `{ $a }` is missing
said-the-attachment-is-not-the-one = the attachment `{ $a }` is not the one that the dossier was built with
said-the-fingerprint-is-not-that-of = the fingerprint is not that of the attached sources
said-the-dossier-was-changed-or-damaged = the dossier was changed or damaged: { $a }
said-ask-its-author-for-the-original = ask its author for the original
said-its-timestamp-is-not-accepted-before = its timestamp is not accepted: { $a }, before it was made
said-its-timestamp-is-not-accepted = its timestamp is not accepted: { $a }
said-the-certificate-of-was-revoked-on = the certificate of { $a } was revoked on { $b }
said-en-81-2-does-not-cover = EN 81-2 does not cover a traction lift
said-on-page = { $a } on page { $b }
said-on-pages = { $a } on pages { $b }
said-export-or-scan-it-again = export or scan it again

## The layout

said-is-less-than = `{ $a }` is less than { $b }
said-the-opening-in-the-wall-holds = the opening in the wall holds the door with its frame
said-the-doors-clear-width = the door's clear width
said-the-doors-clear-height = the door's clear height
said-the-machines-mass = the machine's mass
said-the-hook-must-lift-the-machine = the hook must lift the machine
said-the-rail-between-the-pits-floor = the rail between the pit's floor and its first bracket is a span like any other
said-this-lifts-controller-stands-in-its = this lift's controller stands in its machine room
said-move-the-key-under-machine-room = move the key under `machine_room`
said-no-lift-is-listed-before-this = no lift `{ $a }` is listed before this one
said-list-the-lifts-of-a-shared = list the lifts of a shared well from left to right
said-another-lift-already-stands-to-the = another lift already stands to the right of `{ $a }`
said-name-the-next-lift-on-this = name the next lift on this one's left
said-a-door-of-one-lift-faces = a door of one lift faces the other lift
said-left-and-right-are-as-one = left and right are as one enters by the front
said-even-without-losses-this-lift-takes = even without losses this lift takes { $a } kW
said-give-machine-efficiency-and-well-efficiency = give `machine.efficiency` and `well_efficiency` to have the motor checked

## The tests before service

said-it-has-no-such-test = it has no such test
said-repeats-the-values-that-were-measured = `{ $a }` repeats the values that were measured on `{ $b }`
said-give-each-lift-its-own-tests = give each lift its own `tests`, or `tests: { "{" }{ "}" }` until it has been tested

## The survey and Hungary's declaration

said-the-survey-is-dated-after-the = the survey is dated after the dossier
said-check-both-dates = check both dates
said-en-81-80-has-no-item = EN 81-80 has no item `{ $a }`
said-the-numbers-run-from-to-init = the numbers run from `{ $a }` to `{ $b }`; `init --survey` lists them
said-item = item
said-the-check-is-not-met = the check `{ $a }` is not met
said-this-lift-has-what-the-item = this lift has what the item is about
said-the-checks-that-settle-it-pass = the checks that settle it pass
said-item-is-but = item { $a } is `{ $b }`, but { $c }
said-correct-the-answer-or-the-lifts = correct the answer, or the lift's data
said-has-no-effect = `{ $a }` has no effect: { $b }
said-hungarys-decree-146-2014-does-not = Hungary's decree 146/2014 does not govern a dossier of this country and date
said-the-dossier-has-no-declaration = the dossier has no declaration
said-a-check-fails = a check fails
said-the-project-has-a-deviation = the project has a deviation
said-a-check-is-not-assessed = a check is not assessed
said-a-lift-has-a-device-of = a lift has a device of EN 81-21
said-is-not-printed = `{ $a }` is not printed: { $b }
said-mend-the-design-or-remove-the = mend the design, or remove the statement
