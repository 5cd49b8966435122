format: 1
dossier:
  logo: "pictures\logo.png"
