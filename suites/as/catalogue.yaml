# SS-AS. Of EN 300 392-12-8 we hold only the scope and the list of contents, so a line that cites it is what those, the
# PDUs' fields and EN 300 392-9 imply. One that starts with "Assumed" is our guess.
format: 1
requirements:
  - id: AS-5.2.1-a
    clause: EN 300 392-12-8 5.2.1
    role: any
    level: shall
    text: DEFINE, INTERROGATE and their acknowledgements are coded as the layouts say, with every kind of area.
    purposes: [AS/HOME/BV-01, AS/HOME/BV-02, AS/HOME/BV-03]
  - id: AS-5.2.1.12-a
    clause: EN 300 392-12-8 5.2.1.12
    role: originating
    level: shall
    text: "Assumed: ISI-SETUP has the number of the area that its caller selects."
    purposes: [AS/ORIG/BV-01, AS/ORIG/BV-07]
  - id: AS-IC-6.5.1.2.1-a
    clause: EN 300 392-3-2 6.5.1.2.1
    role: originating
    level: shall
    text: A re-routed ISI-SETUP keeps the selected area number.
    purposes: [AS/ORIG/BV-02]
  - id: AS-IC-6.5.1.2.1-b
    clause: EN 300 392-3-2 6.5.1.2.1
    role: called
    level: shall
    text: So does one that is forward switched, after migration or call forwarding.
    purposes: [AS/TRANSIT/BV-01, AS/TRANSIT/BV-02]
  - id: AS-GC-4.4.13-a
    clause: EN 300 392-3-3 4.4.13
    role: originating
    level: shall
    text: The selected area reaches the linking home SwMI, so a re-routed group call request keeps it.
    purposes: [AS/ORIG/BV-03]
  - id: AS-GC-6.7.3-a
    clause: EN 300 392-3-3 6.7.3
    role: controlling
    level: should
    text: A SwMI that enters the call late is given the selected area number. The clause demands only that the area is used then.
    purposes: [AS/CTRL/BV-01]
  - id: AS-SS-7.2.2-a
    clause: EN 300 392-9 7.2.2
    role: originating
    level: shall
    text: "Assumed: notification 17 (SS-AS not invoked) does not end a call."
    purposes: [AS/ORIG/BV-04]
  - id: AS-SS-11.1.0-a
    clause: EN 300 392-9 11.1.0
    role: originating
    level: shall
    text: Notification 16 (rejected due to SS-AS) causes no error, and the call ends as after any ISI-DISCONNECT.
    purposes: [AS/ORIG/BV-05]
  - id: AS-5.4.2.2.1-a
    clause: EN 300 392-12-8 5.4.2.2.1
    role: originating
    level: shall
    text: "Assumed: INVOCATION FAILURE from the called side is no protocol error."
    purposes: [AS/ORIG/BV-06]
  - id: AS-5.4.8.1-a
    clause: EN 300 392-12-8 5.4.8.1
    role: terminating
    level: shall
    text: "Assumed: a call to a user inside the selected area is connected, whether the area comes as a number or in INVOKE EXT."
    purposes: [AS/TERM/BV-01, AS/TERM/BV-04]
  - id: AS-5.4.8.1-b
    clause: EN 300 392-12-8 5.4.8.1
    role: terminating
    level: shall
    text: "Assumed: a call to a user outside it is cleared, with notification 16."
    purposes: [AS/TERM/BV-02]
  - id: AS-5.4.8.2-a
    clause: EN 300 392-12-8 5.4.8.2
    role: terminating
    level: shall
    text: "Assumed: an area that is not defined is reported, by INVOCATION FAILURE or by notification 16 or 17."
    purposes: [AS/TERM/BV-03]
  - id: AS-5.4.11.1.2-a
    clause: EN 300 392-12-8 5.4.11.1.2
    role: home
    level: shall
    text: "Assumed: an authorized user's DEFINE from another SwMI is stored, and answered to that user with DEFINE ACK for the same users and areas."
    purposes: [AS/HOME/BV-01, AS/HOME/BV-02, AS/HOME/BV-03, AS/HOME/BV-04, AS/HOME/BV-05, AS/HOME/BV-06]
  - id: AS-5.4.11.1.2-b
    clause: EN 300 392-12-8 5.4.11.1.2
    role: home
    level: shall
    text: "Assumed: INTERROGATE is answered with INTERROGATE ACK, which holds the definition as it was given."
    purposes: [AS/HOME/BV-01, AS/HOME/BV-02, AS/HOME/BV-03]
  - id: AS-5.4.11.2-a
    clause: EN 300 392-12-8 5.4.11.2
    role: home
    level: shall
    text: A request about an unknown user has a negative result. That an interrogation of an undefined area has one too is assumed.
    purposes: [AS/HOME/BI-01, AS/HOME/BI-03, AS/HOME/BI-04]
  - id: AS-5.4.11.2-b
    clause: EN 300 392-12-8 5.4.11.2
    role: home
    level: shall
    text: So has a definition by a user who is not authorized.
    purposes: [AS/HOME/BI-02]
  - id: AS-4-a
    clause: EN 300 392-12-8 4
    role: radio
    level: shall
    text: The service primitives and their parameters.
    untestable: Text not held.
  - id: AS-5.1-a
    clause: EN 300 392-12-8 5.1
    role: any
    level: shall
    text: What each kind of radio and SwMI must support.
    untestable: Text not held.
  - id: AS-5.2.3-a
    clause: EN 300 392-12-8 5.2.3
    role: any
    level: shall
    text: The SS-AS migration profile, and further coding rules for the ISI.
    untestable: Text not held.
  - id: AS-5.3-a
    clause: EN 300 392-12-8 5.3
    role: any
    level: shall
    text: The states of each entity.
    untestable: Text not held.
  - id: AS-5.4.1-a
    clause: EN 300 392-12-8 5.4.1
    role: radio
    level: shall
    text: Invocation and assignment at the served user's radio.
    untestable: Text not held.
  - id: AS-5.4.2-a
    clause: EN 300 392-12-8 5.4.2
    role: originating
    level: shall
    text: When INVOKE, INVOKE EXT, INVOKE CONFIRM, INVOCATION QUALIFIER and ASSIGN are sent and expected.
    untestable: Text not held.
  - id: AS-5.4.3-a
    clause: EN 300 392-12-8 5.4.3
    role: called
    level: shall
    text: Actions at the called user's home SwMI.
    untestable: Text not held.
  - id: AS-5.4.4-a
    clause: EN 300 392-12-8 5.4.4
    role: group home
    level: shall
    text: Actions at a group's home SwMI.
    untestable: Text not held.
  - id: AS-5.4.5-a
    clause: EN 300 392-12-8 5.4.5
    role: controlling
    level: shall
    text: How the area limits a group call.
    untestable: Text not held.
  - id: AS-5.4.6-a
    clause: EN 300 392-12-8 5.4.6
    role: participating
    level: shall
    text: Actions at a participating SwMI.
    untestable: Text not held.
  - id: AS-5.4.7-a
    clause: EN 300 392-12-8 5.4.7
    role: participating
    level: shall
    text: Actions at a SwMI that joins later.
    untestable: Text not held.
  - id: AS-5.4.9-a
    clause: EN 300 392-12-8 5.4.9
    role: radio
    level: shall
    text: Actions at the authorized user's radio.
    untestable: Text not held.
  - id: AS-5.4.10-a
    clause: EN 300 392-12-8 5.4.10
    role: source
    level: shall
    text: Actions at the authorized user's SwMI.
    untestable: Text not held.
  - id: AS-5.5-a
    clause: EN 300 392-12-8 5.5
    role: gateway
    level: shall
    text: Interworking with other TETRA networks and external ones.
    untestable: Text not held.
  - id: AS-5.6-a
    clause: EN 300 392-12-8 5.6
    role: any
    level: shall
    text: Interactions with migration, group attachment, group linking and short data.
    untestable: Text not held.
  - id: AS-5.7-a
    clause: EN 300 392-12-8 5.7
    role: any
    level: shall
    text: The timers.
    untestable: Text not held.
