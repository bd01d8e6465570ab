- id: jslint
  name: jslint
  description: Lint JavaScript and TypeScript with types.
  entry: jslint
  language: rust
  files: \.([cm]?[jt]sx?|vue|svelte|astro)$
  # One run shares the types that it works out, and uses every core.
  require_serial: true

- id: jslint-fix
  name: jslint --fix
  description: Apply jslint's safe fixes, and report what is left.
  entry: jslint --fix
  language: rust
  files: \.([cm]?[jt]sx?|vue|svelte|astro)$
  require_serial: true
