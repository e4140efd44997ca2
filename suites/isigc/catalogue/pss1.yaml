# EN 300 392-3-3 clauses 6.2 and 6.3.3, and the procedures in which it differs from EN 300 392-3-13.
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
  - id: GCP-6.2.1.2.1-b
    clause: EN 300 392-3-3 6.2.1.2.1
    role: group home
    level: shall
    text: That clearing is a RELEASE COMPLETE if it is the first response to SETUP, and otherwise a DISCONNECT.
    purposes: [ISIGC/PSS1/CTRL/BV-04]
  - id: GCP-6.2.1.3.1-a
    clause: EN 300 392-3-3 6.2.1.3.1
    role: controlling
    level: shall
    text: A refused call is cleared by RELEASE COMPLETE as first response or else by DISCONNECT, with a cause from the local user's private network.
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
    text: A refused call is cleared by RELEASE COMPLETE as first response or else by DISCONNECT, with a cause from the local user's private network.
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
    untestable: Clause 6.5.3.3 leaves group call restoration for further study, and EN 300 392-3-13 has withdrawn it.
  - id: GCP-6.3.1.1.1.1-a
    clause: EN 300 392-3-3 6.3.1.1.1.1
    role: participating
    level: shall
    text: A user who calls the group during its set-up is reported in ISI-ORIGINATING SETUP.
    purposes: [ISIGC/PSS1/PART/BV-03]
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
  - id: GCP-6.5.1.2-a
    clause: EN 300 392-3-3 6.5.1.2
    role: originating
    level: shall
    text: The linking controlling SwMI is told whether the calling user is attached to the called group.
    purposes: [ISIGC/PSS1/ORIG/BV-03]
  - id: GCP-6.5.1.3-a
    clause: EN 300 392-3-3 6.5.1.3
    role: controlling
    level: shall
    text: The invitation marks a caller who is not attached, but may take part, as a temporary member.
    purposes: [ISIGC/PSS1/CTRL/BV-07]
  - id: GCP-6.5.1.4-a
    clause: EN 300 392-3-3 6.5.1.4
    role: participating
    level: shall
    text: The CONNECT message holds ISI-SETUP ACKNOWLEDGE or ISI-DELAY.
    purposes: [ISIGC/PSS1/PART/BV-01]
  - id: GCP-6.5.1.4-b
    clause: EN 300 392-3-3 6.5.1.4
    role: originating or participating
    level: shall
    text: When T2 runs out, ISI-DISCONNECT is sent in a DISCONNECT message.
    purposes: [ISIGC/PSS1/PART/TI-01]
  - id: GCP-6.5.2-a
    clause: EN 300 392-3-3 6.5.2
    role: controlling
    level: shall
    text: In an acknowledged call, ISI-CONNECT tells a caller who must wait to talk that the request is queued.
    purposes: [ISIGC/PSS1/CTRL/BV-08]
  - id: GCP-6.5.4-a
    clause: EN 300 392-3-3 6.5.4
    role: controlling
    level: shall
    text: When a SwMI has left with a DISCONNECT message, the call goes on, or the others get ISI-RELEASE.
    purposes: [ISIGC/PSS1/CTRL/BV-06]
  - id: GCP-6.6.1-a
    clause: EN 300 392-3-3 6.6.1
    role: controlling
    level: shall
    text: The gateway of a calling party from outside is made call owner.
    purposes: [ISIGC/PSS1/CTRL/BV-09]
