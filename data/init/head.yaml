# yaml-language-server: $schema=liftdossier.schema.json
#
# A lift project to start from. Every name and figure is a specimen: replace each with your own.
#   liftdossier check FILE   shows the verdicts
#   liftdossier build FILE   writes the dossier
# Indent with spaces. Give each quantity its unit; `1,6 m/s` and `1 600 kg` are fine.
# Remove a key whose value you do not know: the checks that need it are then listed as not assessed.
# The drawings are marked as schematic until the `layout` of a lift gives all its positions.
format: 2

project:
  number: P-0001                  # printed on every page
  title: {{title}}
  kind: {{kind}}
  standard: EN 81-20              # or EN 81-1, EN 81-2
  country: {{country}}                     # whose authority approves: PL, HU, CZ or DE
  languages: [{{en|PL pl|HU hu|CZ cs|DE de}}]                 # a dossier is built in each
  date: {{date}}
  site:
    name: {{Specimen House|PL Budynek Przykładowy|HU Minta Társasház|CZ Vzorový dům|DE Musterhaus}}
    address: {{1 Specimen Street, Sampletown|PL ul. Przykładowa 1, Przykładowo|HU Mintaváros, Minta utca 1.|CZ Vzorová 1, Vzorov|DE Musterstraße 1, Musterstadt}}
  company:
    name: {{Specimen Lifts Ltd|PL Dźwigi Przykładowe Sp. z o.o.|HU Minta Felvonó Kft.|CZ Vzorové výtahy s.r.o.|DE Muster Aufzüge GmbH}}
    address: {{2 Specimen Street, Sampletown|PL ul. Przykładowa 2, Przykładowo|HU Mintaváros, Minta utca 2.|CZ Vzorová 2, Vzorov|DE Musterstraße 2, Musterstadt}}
  signatories:                    # designer, data_checker, calculator, approver
    - role: designer
      name: {{A. Specimen|PL Jan Przykładowy|HU Minta János|CZ Jan Vzorový|DE Max Mustermann}}
      licence: "0000"

lifts:
  - id: L1
    use: passenger                # or goods_passenger
