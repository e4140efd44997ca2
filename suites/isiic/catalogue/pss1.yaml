# EN 300 392-3-2 clauses 6.2 and 6.3.3, and which message carries which PDU: what only PSS1 shows.
format: 1
requirements:
  - id: IC-6.2-a
    clause: EN 300 392-3-2 6.2
    role: any
    level: shall
    text: A message that comes in segments is reassembled.
    purposes: [ISIIC/PSS1/SEGMENT/BV-01, ISIIC/PSS1/SEGMENT/BV-02]
  - id: IC-6.2-b
    clause: EN 300 392-3-2 6.2
    role: any
    level: shall
    text: A message that is too long for the data link is sent in segments.
    untestable: No individual call message that an IUT can be made to send is longer than a LAPD frame.
  - id: IC-6.2-c
    clause: EN 300 392-3-2 6.2
    role: any
    level: shall
    text: The basic call procedures of ISO/IEC 11572 and the generic ones of ISO/IEC 11582 are supported in each role (6.2.1 to 6.2.6).
    untestable: Those standards have test suites of their own. Every purpose that runs over PSS1 uses their normal procedures.
  - id: IC-6.2.1-a
    clause: EN 300 392-3-2 6.2.1
    role: originating
    level: shall
    text: A SETUP whose called number is complete has the sending complete element.
    purposes: [ISIIC/PSS1/ORIG/BV-01]
  - id: IC-6.2.1-b
    clause: EN 300 392-3-2 6.2.1
    role: originating
    level: shall
    text: The bearer capability of a SETUP is unrestricted digital information at 64 kbit/s.
    purposes: [ISIIC/PSS1/ORIG/BV-02]
  - id: IC-6.2.1-c
    clause: EN 300 392-3-2 6.2.1
    role: originating
    level: shall
    text: A SETUP has no progress indicator.
    purposes: [ISIIC/PSS1/ORIG/BV-03]
  - id: IC-6.2.1-d
    clause: EN 300 392-3-2 6.2.1
    role: originating
    level: shall
    text: A SETUP has a calling party number, in the private or the unknown numbering plan.
    purposes: [ISIIC/PSS1/ORIG/BV-04]
  - id: IC-6.2.1-e
    clause: EN 300 392-3-2 6.2.1
    role: originating
    level: shall
    text: The calling party number has no presentation or screening indicator.
    purposes: [ISIIC/PSS1/ORIG/BV-05]
  - id: IC-6.2.1-f
    clause: EN 300 392-3-2 6.2.1
    role: originating
    level: shall
    text: A SETUP has no calling or called party subaddress.
    purposes: [ISIIC/PSS1/ORIG/BV-06]
  - id: IC-6.2.1-g
    clause: EN 300 392-3-2 6.2.1
    role: originating
    level: shall
    text: The called party number is that of the called SwMI, in the private or the unknown numbering plan.
    purposes: [ISIIC/PSS1/ORIG/BV-07]
  - id: IC-6.2.1-h
    clause: EN 300 392-3-2 6.2.1
    role: originating
    level: shall
    text: A SETUP has no low layer or high layer compatibility element.
    purposes: [ISIIC/PSS1/ORIG/BV-08]
  - id: IC-6.2.2-a
    clause: EN 300 392-3-2 6.2.2
    role: terminating
    level: shall
    text: A CONNECT has a connected number, in the private or the unknown numbering plan.
    purposes: [ISIIC/PSS1/TERM/BV-01]
  - id: IC-6.2.2-b
    clause: EN 300 392-3-2 6.2.2
    role: terminating
    level: shall
    text: The connected number has no presentation or screening indicator.
    purposes: [ISIIC/PSS1/TERM/BV-02]
  - id: IC-6.2.2-c
    clause: EN 300 392-3-2 6.2.2
    role: terminating
    level: shall
    text: A CONNECT has no connected subaddress.
    purposes: [ISIIC/PSS1/TERM/BV-03]
  - id: IC-6.2.2-d
    clause: EN 300 392-3-2 6.2.2
    role: terminating
    level: should
    text: In a call between TETRA users, ALERTING and CONNECT have no progress indicator.
    purposes: [ISIIC/PSS1/TERM/BV-04]
  - id: IC-6.2.2-e
    clause: EN 300 392-3-2 6.2.2
    role: terminating
    level: should
    text: In a call between TETRA users, no PROGRESS is sent.
    purposes: [ISIIC/PSS1/TERM/BV-04]
  - id: IC-6.2.2-f
    clause: EN 300 392-3-2 6.2.2
    role: terminating
    level: shall
    text: "Every SETUP that clause 6.2.1 or 6.2.5 allows is taken: with a transit counter, the unknown numbering plan or the progress indicators of a gateway."
    purposes: [ISIIC/PSS1/ACCEPT/BV-01, ISIIC/PSS1/ACCEPT/BV-02, ISIIC/PSS1/ACCEPT/BV-03]
  - id: IC-6.2.3-a
    clause: EN 300 392-3-2 6.2.3
    role: called
    level: shall
    text: A called SwMI whose user is elsewhere redirects the call, and clears its incoming side by the basic call procedures.
    purposes: [ISIIC/PSS1/CALLED/BV-01]
  - id: IC-6.2.4-a
    clause: EN 300 392-3-2 6.2.4
    role: called
    level: shall
    text: The SETUP of a forward switched call repeats the originator's calling party number, with no presentation or screening indicator.
    purposes: [ISIIC/PSS1/ROUTE/BV-01]
  - id: IC-6.2.4-b
    clause: EN 300 392-3-2 6.2.4
    role: called
    level: shall
    text: The SETUP of a forward switched call has the number of the terminating SwMI, in the private or the unknown numbering plan.
    purposes: [ISIIC/PSS1/ROUTE/BV-02]
  - id: IC-6.2.4-c
    clause: EN 300 392-3-2 6.2.4
    role: originating
    level: shall
    text: The SETUP of a re-routed call repeats the calling party number of the first, and has the number of the terminating SwMI.
    purposes: [ISIIC/PSS1/ROUTE/BV-03]
  - id: IC-6.2.4-d
    clause: EN 300 392-3-2 6.2.4
    role: called
    level: shall
    text: "A forward switching SwMI is a transit exchange: it passes CONNECT back and DISCONNECT on."
    purposes: [ISIIC/PSS1/ROUTE/BV-04]
  - id: IC-6.2.5-a
    clause: EN 300 392-3-2 6.2.5
    role: gateway
    level: shall
    text: The SETUP of an incoming external call has the sending complete element, bearer capability and numbers of any other SETUP, and no subaddress or compatibility element.
    purposes: [ISIIC/PSS1/GATEWAY/BV-01, ISIIC/PSS1/GATEWAY/BV-05]
  - id: IC-6.2.5-b
    clause: EN 300 392-3-2 6.2.5
    role: gateway
    level: shall
    text: That SETUP has the progress indicators for its external network, with the location transit network.
    purposes: [ISIIC/PSS1/GATEWAY/BV-02]
  - id: IC-6.2.6-a
    clause: EN 300 392-3-2 6.2.6
    role: gateway
    level: shall
    text: An outgoing gateway's CONNECT has a connected number in the private or the unknown plan, with no presentation or screening indicator and no subaddress.
    purposes: [ISIIC/PSS1/GATEWAY/BV-03]
  - id: IC-6.2.6-b
    clause: EN 300 392-3-2 6.2.6
    role: gateway
    level: shall
    text: An outgoing gateway sends the progress indicators for its external network, with the location transit network.
    purposes: [ISIIC/PSS1/GATEWAY/BV-04]
  - id: IC-6.3.1-pss1-a
    clause: EN 300 392-3-2 6.3.1
    role: originating
    level: shall
    text: ISI-SETUP is carried in SETUP, and ISI-CONNECT ACKNOWLEDGE in FACILITY (6.3.1.1, 6.3.1.10).
    purposes: [ISIIC/PSS1/MESSAGE/BV-01]
  - id: IC-6.3.1-pss1-b
    clause: EN 300 392-3-2 6.3.1
    role: terminating
    level: shall
    text: ISI-ALERTING is carried in ALERTING, and ISI-CONNECT in CONNECT (6.3.1.5, 6.3.1.6).
    purposes: [ISIIC/PSS1/MESSAGE/BV-02]
  - id: IC-6.3.1-pss1-c
    clause: EN 300 392-3-2 6.3.1
    role: any
    level: shall
    text: The PDUs of transmission control are carried in FACILITY (6.3.1.11 to 6.3.1.13).
    purposes: [ISIIC/PSS1/MESSAGE/BV-03, ISIIC/PSS1/MESSAGE/BV-04]
  - id: IC-6.3.1-pss1-d
    clause: EN 300 392-3-2 6.3.1
    role: any
    level: shall
    text: The ISI-DISCONNECT that ends an established call is carried in DISCONNECT (6.3.1.15).
    purposes: [ISIIC/PSS1/MESSAGE/BV-05]
  - id: IC-6.3.1-pss1-e
    clause: EN 300 392-3-2 6.3.1
    role: called
    level: shall
    text: ISI-REDIRECT is carried in FACILITY (6.3.1.3).
    purposes: [ISIIC/PSS1/CALLED/BV-01]
  - id: IC-6.3.1.17-pss1-a
    clause: EN 300 392-3-2 6.3.1.17
    role: terminating
    level: shall
    text: A rejected call gets its ISI-DISCONNECT in DISCONNECT, or in RELEASE COMPLETE if that is the first response; never in RELEASE.
    purposes: [ISIIC/PSS1/MESSAGE/BV-06]
  - id: IC-6.3.1.17-pss1-b
    clause: EN 300 392-3-2 6.3.1.17
    role: originating
    level: shall
    text: A RELEASE COMPLETE that brings ISI-DISCONNECT ends the call attempt.
    purposes: [ISIIC/PSS1/MESSAGE/BV-07]
  - id: IC-6.3.3-a
    clause: EN 300 392-3-2 6.3.3
    role: any
    level: shall
    text: Each Facility element has a Network Facility Extension.
    purposes: [ISIIC/PSS1/FACILITY/BV-01, ISIIC/PSS1/FACILITY/BV-02]
  - id: IC-6.3.3-b
    clause: EN 300 392-3-2 6.3.3
    role: any
    level: shall
    text: The source and destination entities of the NFE are endPINX.
    purposes: [ISIIC/PSS1/FACILITY/BV-01, ISIIC/PSS1/FACILITY/BV-02]
  - id: IC-6.3.3-c
    clause: EN 300 392-3-2 6.3.3
    role: originating
    level: shall
    text: The invoke in a SETUP comes with the Interpretation APDU clearCallIfAnyInvokePduNotRecognised.
    purposes: [ISIIC/PSS1/FACILITY/BV-01]
  - id: IC-6.3.3-d
    clause: EN 300 392-3-2 6.3.3
    role: any
    level: shall
    text: No other message has an Interpretation APDU.
    purposes: [ISIIC/PSS1/FACILITY/BV-01, ISIIC/PSS1/FACILITY/BV-02]
  - id: IC-6.3.3-e
    clause: EN 300 392-3-2 6.3.3
    role: any
    level: shall
    text: ISI-PATH RESTORE PREPARE for a SwMI on the path of the call goes to anyTypeOfPINX, with the number of that SwMI.
    purposes: [ISIIC/PSS1/FACILITY/BV-03]
  - id: IC-6.3.3-f
    clause: EN 300 392-3-2 6.3.3
    role: called
    level: shall
    text: After SS-CF, an ISI-REDIRECT for the preceding SwMI goes to anyTypeOfPINX, with the number of that SwMI.
    purposes: [ISIIC/PSS1/FACILITY/BV-04]
