format: 1
builtin: true
layouts: [layouts.yaml]
