# EN 300 392-3-4: status and short data messages.
format: 1
requirements:
  - id: SDS-4.2-a
    clause: EN 300 392-3-4 4.2
    role: originating
    level: shall
    text: A message is carried to the other SwMI unchanged.
    purposes:
      - ISISDS/ORIG/SEND/BV-01
      - ISISDS/ORIG/SEND/BV-02
      - ISISDS/ORIG/SEND/BV-03
      - ISISDS/ORIG/SEND/BV-04
      - ISISDS/ORIG/SEND/BV-05
      - ISISDS/ORIG/SEND/BV-06
  - id: SDS-4.2-b
    clause: EN 300 392-3-4 4.2
    role: originating
    level: shall
    text: Each message is one invocation.
    purposes: [ISISDS/ORIG/SEND/BV-01]
  - id: SDS-4.2-c
    clause: EN 300 392-3-4 4.2
    role: originating
    level: shall
    text: A message to a group goes to its controlling SwMI alone.
    purposes: [ISISDS/ORIG/ADDRESS/BV-01]
  - id: SDS-4.2-d
    clause: EN 300 392-3-4 4.2
    role: home
    level: shall
    text: The controlling SwMI passes a group's message to each participating SwMI.
    purposes: [ISISDS/HOME/ONWARD/BV-02, ISISDS/ORIG/ADDRESS/BV-08]
  - id: SDS-4.2-e
    clause: EN 300 392-3-4 4.2
    role: destination
    level: shall
    text: An incoming message is delivered as a local one would be.
    purposes:
      - ISISDS/DEST/DELIVER/BV-01
      - ISISDS/DEST/DELIVER/BV-02
      - ISISDS/DEST/DELIVER/BV-03
      - ISISDS/DEST/DELIVER/BV-04
      - ISISDS/DEST/DELIVER/BV-05
      - ISISDS/DEST/DELIVER/BV-06
      - ISISDS/DEST/DELIVER/BV-07
      - ISISDS/DEST/DELIVER/BV-08
      - ISISDS/DEST/DELIVER/BV-09
      - ISISDS/DEST/DISCARD/BV-01
      - ISISDS/HOME/ONWARD/BV-05
  - id: SDS-4.3-a
    clause: EN 300 392-3-4 4.3
    role: originating
    level: shall
    text: The message gives the security level at the sender's air interface.
    purposes: [ISISDS/ORIG/SEND/BV-01, ISISDS/HOME/ONWARD/BV-01]
  - id: SDS-4.3-b
    clause: EN 300 392-3-4 4.3
    role: destination
    level: shall
    text: A message from a higher security level than the SwMI's own is discarded.
    purposes: [ISISDS/DEST/DISCARD/BV-01]
  - id: SDS-4.4.2.2-a
    clause: EN 300 392-3-4 4.4.2.2
    role: originating
    level: shall
    text: A message to the SwMI's own subscriber who has migrated goes to the visited SwMI.
    purposes: [ISISDS/ORIG/ADDRESS/BV-03]
  - id: SDS-4.4.2.2-b
    clause: EN 300 392-3-4 4.4.2.2
    role: originating
    level: shall
    text: A message to another network's subscriber or gateway goes to that network.
    purposes: [ISISDS/ORIG/SEND/BV-01, ISISDS/ORIG/ADDRESS/BV-02, ISISDS/ORIG/ADDRESS/BV-10]
  - id: SDS-4.4.2.2-c
    clause: EN 300 392-3-4 4.4.2.2
    role: originating
    level: shall
    text: A message to a visitor whose profile is known does not use the ISI.
    purposes: [ISISDS/ORIG/ADDRESS/BV-06]
  - id: SDS-5.1.1-a
    clause: EN 300 392-3-4 5.1.1
    role: any
    level: shall
    text: The hop count is raised by one each time the message is sent, from 1 to at most 3 (also 6.3.3.7).
    purposes: [ISISDS/ORIG/SEND/BV-01, ISISDS/HOME/ONWARD/BV-01, ISISDS/HOME/ONWARD/BO-01, ISISDS/HOME/ONWARD/BO-02]
  - id: SDS-5.1.1-b
    clause: EN 300 392-3-4 5.1.1
    role: home
    level: should
    text: A message makes at most two hops.
    untestable: Clause 6.3.3.7 allows a third, which SS-CFU can need.
  - id: SDS-6.1-a
    clause: EN 300 392-3-4 6.1
    role: home
    level: shall
    text: The home SwMI sends a message on to where the called user is registered.
    purposes: [ISISDS/HOME/ONWARD/BV-01]
  - id: SDS-6.2-a
    clause: EN 300 392-3-4 6.2
    role: any
    level: shall
    text: The PDU is sent in an Invoke, and is coded as table 3 says.
    purposes:
      - ISISDS/ORIG/SEND/BV-01
      - ISISDS/ORIG/SEND/BV-02
      - ISISDS/ORIG/SEND/BV-03
      - ISISDS/ORIG/SEND/BV-04
      - ISISDS/ORIG/SEND/BV-05
  - id: SDS-6.2-b
    clause: EN 300 392-3-4 6.2
    role: destination
    level: shall
    text: A PDU that cannot be read, or that holds a reserved value, is answered by ReturnError.
    purposes: [ISISDS/DEST/ERROR/BI-01, ISISDS/DEST/ERROR/BI-02, ISISDS/DEST/ERROR/BI-03]
  - id: SDS-6.3.2-a
    clause: EN 300 392-3-4 6.3.2
    role: gateway
    level: shall
    text: A calling external number comes with its MSISDN flag and its parameters (note 7).
    purposes: [ISISDS/ORIG/ADDRESS/BV-07, ISISDS/DEST/DELIVER/BV-04]
  - id: SDS-6.3.3.1-a
    clause: EN 300 392-3-4 6.3.3.1
    role: destination
    level: shall
    text: The called party is its SSI together with its extension.
    purposes: [ISISDS/DEST/DISCARD/BI-01, ISISDS/DEST/DELIVER/BV-05]
  - id: SDS-6.3.3.2-a
    clause: EN 300 392-3-4 6.3.3.2
    role: originating
    level: shall
    text: A called external number has up to 24 digits, in dialling order.
    purposes: [ISISDS/ORIG/ADDRESS/BV-02, ISISDS/ORIG/ADDRESS/BV-09]
  - id: SDS-6.3.3.3-a
    clause: EN 300 392-3-4 6.3.3.3
    role: originating
    level: shall
    text: The called party SSI has all its 24 bits.
    purposes: [ISISDS/ORIG/ADDRESS/BV-10]
  - id: SDS-6.3.3.4-a
    clause: EN 300 392-3-4 6.3.3.4
    role: originating
    level: shall
    text: The calling party extension is the sender's home network.
    purposes: [ISISDS/ORIG/ADDRESS/BV-04]
  - id: SDS-6.3.3.4-b
    clause: EN 300 392-3-4 6.3.3.4
    role: destination
    level: shall
    text: The sender is the calling party SSI with its extension, whichever SwMI the message came from.
    purposes: [ISISDS/DEST/DELIVER/BV-10]
  - id: SDS-6.3.3.5-a
    clause: EN 300 392-3-4 6.3.3.5
    role: gateway
    level: shall
    text: A calling external number has up to 24 digits, in dialling order.
    purposes: [ISISDS/ORIG/ADDRESS/BV-07]
  - id: SDS-6.3.3.9-a
    clause: EN 300 392-3-4 6.3.3.9
    role: any
    level: shall
    text: The length of type 4 data is in bits, up to 2,047.
    purposes: [ISISDS/ORIG/SEND/BV-05, ISISDS/ORIG/SEND/BV-06, ISISDS/DEST/DELIVER/BV-03]
  - id: SDS-6.4-a
    clause: EN 300 392-3-4 6.4
    role: originating
    level: shall
    text: The APDU goes between the two short data entities, on a call independent connection.
    purposes: [ISISDS/PSS1/BV-01]
  - id: SDS-6.4-b
    clause: EN 300 392-3-4 6.4
    role: originating
    level: shall
    text: On PSS1, its Facility element has the networking extensions profile and an NFE (table 9).
    purposes: [ISISDS/PSS1/BV-01]
  - id: SDS-A.7-a
    clause: EN 300 392-3-4 A.7
    role: home
    level: shall
    text: SS-CFU sends a message on to the forwarded-to address.
    purposes: [ISISDS/HOME/ONWARD/BV-03]
  - id: SDS-A.15-a
    clause: EN 300 392-3-4 A.15
    role: any
    level: shall
    text: The selected area number travels with the message.
    purposes: [ISISDS/ORIG/ADDRESS/BV-05, ISISDS/HOME/ONWARD/BV-04]
