# EN 300 392-3-3 clauses 6.2 and 6.3.3: group calls over PSS1.
format: 1
requirements:
  - id: GCP-6.2.1.1.1-a
    clause: EN 300 392-3-3 6.2.1.1.1
    role: originating
    level: shall
    text: SETUP has sending complete, and a bearer of unrestricted digital information at 64 kbit/s.
    purposes: [ISIGC/PSS1/ORIG/BV-01]
  - id: GCP-6.2.1.1.1-b
    clause: EN 300 392-3-3 6.2.1.1.1
    role: originating
    level: shall
    text: Its calling and called numbers are of the private or unknown plan, and the calling one has no octet 3a.
    purposes: [ISIGC/PSS1/ORIG/BV-01]
  - id: GCP-6.2.1.1.1-c
    clause: EN 300 392-3-3 6.2.1.1.1
    role: originating
    level: shall
    text: It has no progress indicator, no subaddress and no compatibility element.
    purposes: [ISIGC/PSS1/ORIG/BV-01]
  - id: GCP-6.2.1.2.1-a
    clause: EN 300 392-3-3 6.2.1.2.1
    role: group home
    level: shall
    text: A call that is re-routed is cleared with the cause "normal, unspecified", from the local user's private network.
    purposes: [ISIGC/PSS1/CTRL/BV-04]
  - id: GCP-6.2.1.3.1-a
    clause: EN 300 392-3-3 6.2.1.3.1
    role: controlling
    level: shall
    text: A refused call is cleared by RELEASE COMPLETE or DISCONNECT, with a cause from the local user's private network.
    purposes: [ISIGC/PSS1/CTRL/BV-03]
  - id: GCP-6.2.1.3.2-a
    clause: EN 300 392-3-3 6.2.1.3.2
    role: controlling
    level: shall
    text: The controlling SwMI's SETUP keeps the same rules as that of an originating SwMI.
    purposes: [ISIGC/PSS1/CTRL/BV-01]
  - id: GCP-6.2.1.3.3-a
    clause: EN 300 392-3-3 6.2.1.3.3
    role: controlling
    level: shall
    text: An accepted request gets CONNECT, with a connected number of the private or unknown plan, no octet 3a and no subaddress.
    purposes: [ISIGC/PSS1/CTRL/BV-02]
  - id: GCP-6.2.1.3.3-b
    clause: EN 300 392-3-3 6.2.1.3.3
    role: controlling
    level: should
    text: That CONNECT has no progress indicator.
    purposes: [ISIGC/PSS1/CTRL/BV-02]
  - id: GCP-6.2.1.4.1-a
    clause: EN 300 392-3-3 6.2.1.4.1
    role: participating
    level: shall
    text: A refused call is cleared by RELEASE COMPLETE or DISCONNECT, with a cause from the local user's private network.
    purposes: [ISIGC/PSS1/PART/BV-02]
  - id: GCP-6.2.1.4.2-a
    clause: EN 300 392-3-3 6.2.1.4.2
    role: participating
    level: shall
    text: An accepted invitation gets CONNECT, with a connected number of the private or unknown plan, no octet 3a and no subaddress.
    purposes: [ISIGC/PSS1/PART/BV-01]
  - id: GCP-6.2.1.4.2-b
    clause: EN 300 392-3-3 6.2.1.4.2
    role: participating
    level: should
    text: That CONNECT has no progress indicator.
    purposes: [ISIGC/PSS1/PART/BV-01]
  - id: GCP-6.2.1.5.1-a
    clause: EN 300 392-3-3 6.2.1.5.1
    role: gateway
    level: shall
    text: The SETUP of a call from outside has the progress indicators of that network, and keeps the other rules.
    purposes: [ISIGC/PSS1/ORIG/BV-02]
  - id: GCP-6.2.2-a
    clause: EN 300 392-3-3 6.2.2
    role: participating
    level: shall
    text: Call restoration uses a call independent connection.
    untestable: EN 300 392-3-13 has withdrawn group call restoration, and reserves its PDU types.
  - id: GCP-6.3.3-a
    clause: EN 300 392-3-3 6.3.3
    role: any
    level: shall
    text: Every Facility element has an NFE that says endPINX both ways.
    purposes: [ISIGC/PSS1/ORIG/BV-01, ISIGC/PSS1/CTRL/BV-01, ISIGC/PSS1/CTRL/BV-05]
  - id: GCP-6.3.3-b
    clause: EN 300 392-3-3 6.3.3
    role: any
    level: shall
    text: In SETUP, the Interpretation APDU asks for the call to be cleared if the Invoke is not recognized.
    purposes: [ISIGC/PSS1/ORIG/BV-01, ISIGC/PSS1/CTRL/BV-01]
  - id: GCP-6.3.3-c
    clause: EN 300 392-3-3 6.3.3
    role: any
    level: shall
    text: No other message has an Interpretation APDU.
    purposes: [ISIGC/PSS1/ORIG/BV-01, ISIGC/PSS1/CTRL/BV-02, ISIGC/PSS1/PART/BV-01, ISIGC/PSS1/CTRL/BV-05]
