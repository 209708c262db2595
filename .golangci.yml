version: "2"

linters:
  default: standard
  enable:
    - bodyclose
    - depguard
    - errorlint
    - intrange
    - modernize
    - nolintlint
    - unconvert
    - usestdlibvars
    - wastedassign
  exclusions:
    presets:
      - std-error-handling # Close, Remove and printing need no check.
    paths:
      - node_modules
  settings:
    # The layering of docs/architecture.md: a folder imports none that is listed after it.
    # Tests may reach further, except those of internal.
    depguard:
      rules:
        internal:
          files: ["${base-path}/internal/**"]
          list-mode: lax
          allow: [github.com/meelezer/meelezer/internal/]
          deny: [{pkg: github.com/meelezer/meelezer/, desc: internal imports nothing public}]
        lexicon:
          files: ["${base-path}/lexicon/**", "!$test"]
          deny:
            - &triphone {pkg: github.com/meelezer/meelezer/triphone, desc: it is a later layer}
            - &spell {pkg: github.com/meelezer/meelezer/spell, desc: it is a later layer}
            - &hyphen {pkg: github.com/meelezer/meelezer/hyphen, desc: it is a later layer}
            - &robustparse {pkg: github.com/meelezer/meelezer/robustparse, desc: it is a later layer}
            - &spreadsheet {pkg: github.com/meelezer/meelezer/spreadsheet, desc: it is a later layer}
            - &check {pkg: github.com/meelezer/meelezer/check, desc: it is a later layer}
            - &editorsvc {pkg: github.com/meelezer/meelezer/editorsvc, desc: it is a later layer}
            - &ui {pkg: github.com/meelezer/meelezer/ui, desc: it is a later layer}
            - &cmd {pkg: github.com/meelezer/meelezer/cmd, desc: it is a later layer}
            - &tools {pkg: github.com/meelezer/meelezer/tools, desc: it is a later layer}
        triphone:
          files: ["${base-path}/triphone/**", "!$test"]
          deny: [*spell, *hyphen, *robustparse, *spreadsheet, *check, *editorsvc, *ui, *cmd, *tools]
        spell:
          files: ["${base-path}/spell/**", "!$test"]
          deny: [*hyphen, *robustparse, *spreadsheet, *check, *editorsvc, *ui, *cmd, *tools]
        hyphen:
          files: ["${base-path}/hyphen/**", "!$test"]
          deny: [*robustparse, *spreadsheet, *check, *editorsvc, *ui, *cmd, *tools]
        robustparse:
          files: ["${base-path}/robustparse/**", "!$test"]
          deny: [*spreadsheet, *check, *editorsvc, *ui, *cmd, *tools]
        spreadsheet:
          files: ["${base-path}/spreadsheet/**", "!$test"]
          deny: [*check, *editorsvc, *ui, *cmd, *tools]
        check:
          files: ["${base-path}/check/**", "!$test"]
          deny: [*editorsvc, *ui, *cmd, *tools]
        editorsvc:
          files: ["${base-path}/editorsvc/**", "!$test"]
          deny: [*ui, *cmd, *tools]
        ui:
          files: ["${base-path}/ui/**", "!$test"]
          deny: [*cmd, *tools]
        cmd:
          files: ["${base-path}/cmd/**", "!$test"]
          deny: [*tools]
    staticcheck:
      # Errors are Dutch sentences for the writer, which ST1005 would not allow.
      checks: [all, -ST1005, -QF1001, -QF1008]

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
