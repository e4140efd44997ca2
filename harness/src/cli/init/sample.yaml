# yaml-language-server: $schema=../schemas/suite.json
# A purpose to copy. `isitest run --suite suites` runs it against the built-in SwMI; add
# `--iut profile.yaml` for yours.
format: 1
anf: isiic
purposes:
  - id: LAB/TERM/SETUP/BV-01
    clause: EN 300 392-3-2 6.5.1.4
    purpose: A hook call to an idle user is alerted.
    requires: [isiic.hook_signalling]
    steps:
      # Fields that are not named take the built-in defaults; `$` names an identity of the profile.
      - send: ISI-SETUP
        with: { hook_method_selection: hook, called_party_ssi: $iut.user }
      # Every PDU that comes is checked in full, whatever the step asks of it.
      - expect: ISI-ALERTING
        allow: [ISI-CALL PROCEEDING, ISI-SETUP PROLONGATION]
      # The tester clears the call when the purpose ends.
