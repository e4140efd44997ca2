# EN 300 392-9 clauses 8 to 11, and what EN 300 392-3-9 7.4.3 says of ANF-ISISS.
format: 1
requirements:
  - id: SS-8.0-a
    clause: EN 300 392-9 8.0
    role: any
    level: shall
    text: An SS PDU starts with its SS type and SS PDU type, and is coded like a basic service PDU, with a closing O-bit.
    purposes: [CRT/ORIG/BV-01, AS/HOME/BV-01]
  - id: SS-8.1-a
    clause: EN 300 392-9 8.1
    role: any
    level: shall
    text: The SS type is coded as in table 5.
    purposes: [CRT/ORIG/BV-01, AS/HOME/BV-01]
  - id: SS-8.2-a
    clause: EN 300 392-9 8.2
    role: any
    level: shall
    text: SS PDU types 3 and 4 are reserved, and a service's own start at 5.
    purposes: [ISISS/INVALID/BI-05, CRT/ORIG/BV-01]
  - id: SS-8.2-b
    clause: EN 300 392-9 8.2
    role: serving
    level: shall
    text: A radio that asks its own SwMI for a service or action that it lacks is told so, with the SS type that it sent.
    untestable: It concerns only the air interface.
  - id: SS-8.2-c
    clause: EN 300 392-9 8.2
    role: radio
    level: should
    text: A radio says that it lacks a service or action only when it was addressed individually, and stays in the call.
    untestable: It concerns only the air interface.
  - id: SS-8.3.1-a
    clause: EN 300 392-9 8.3.1
    role: any
    level: shall
    text: A range type announces a list of up to 14 items, or a lower and an upper bound.
    purposes: [AS/HOME/BV-04, AS/HOME/BV-05]
  - id: SS-8.3.2-a
    clause: EN 300 392-9 8.3.2
    role: destination
    level: shall
    text: A request with a list or range gets one SS PDU for each different outcome.
    purposes: [AS/HOME/BV-04, AS/HOME/BV-05, AS/HOME/BI-05, AS/HOME/BI-06]
  - id: SS-8.3.2-b
    clause: EN 300 392-9 8.3.2
    role: destination
    level: should
    text: If the outcome is the same for all, the answer repeats the request's list or range.
    purposes: [AS/HOME/BV-04, AS/HOME/BV-05]
  - id: SS-8.3.2-c
    clause: EN 300 392-9 8.3.2
    role: destination
    level: shall
    text: A SwMI that takes no lists or ranges repeats the request's, with a negative result and the reason "range not supported".
    purposes: [AS/HOME/BI-07]
  - id: SS-8.3.2-d
    clause: EN 300 392-9 8.3.2
    role: destination
    level: shall
    text: A mask has one bit for each item of the list or range, the lowest for the first, set where the answer applies.
    purposes: [AS/HOME/BI-05, AS/HOME/BI-06]
  - id: SS-8.3.3-a
    clause: EN 300 392-9 8.3.3
    role: any
    level: shall
    text: A "number of" element says how many items follow.
    purposes: [ISISS/RELATED/BV-03, ISISS/UNRELATED/BV-05]
  - id: SS-8.4.1-a
    clause: EN 300 392-9 8.4.1
    role: destination
    level: shall
    text: An SSI alone in an SS PDU from the ISI belongs to the network that the PDU is addressed to.
    purposes: [AS/HOME/BV-06]
  - id: SS-8.4.1-b
    clause: EN 300 392-9 8.4.1
    role: destination
    level: shall
    text: An answer to a radio in another SwMI names users by their full TSI.
    purposes: [AS/HOME/BV-01, AS/HOME/BV-06]
  - id: SS-8.4.1-c
    clause: EN 300 392-9 8.4.1
    role: source
    level: should
    text: An SS PDU that is known to cross the ISI names users by their full TSI, and never by a short number.
    purposes: [AS/HOME/BV-01]
  - id: SS-8.4.2-a
    clause: EN 300 392-9 8.4.2
    role: any
    level: shall
    text: Character strings and mnemonic names are coded as in tables 15 and 17.
    untestable: Neither SS-CRT nor SS-AS has one, and other services have no layout.
  - id: SS-8.4.3-a
    clause: EN 300 392-9 8.4.3
    role: any
    level: shall
    text: External numbers and their restrictions are coded as in tables 19 to 22.
    untestable: Neither SS-CRT nor SS-AS has one, and other services have no layout.
  - id: SS-8.4.5-a
    clause: EN 300 392-9 8.4.5
    role: destination
    level: shall
    text: An acknowledgement has the result 1 for success, or 0 and a reason from table 23.
    purposes: [AS/HOME/BV-01, AS/HOME/BI-01, AS/HOME/BI-02, AS/HOME/BI-03, AS/HOME/BI-04]
  - id: SS-8.4.6-a
    clause: EN 300 392-9 8.4.6
    role: any
    level: shall
    text: In a proprietary SS PDU, the manufacturer follows the SS type.
    purposes: [ISISS/UNSUPPORTED/BI-01, ISISS/UNRELATED/BV-06]
  - id: SS-9.1-a
    clause: EN 300 392-9 9.1
    role: source
    level: shall
    text: A radio's call unrelated SS PDU goes unchanged to the SwMI that it names, with that radio as its source.
    purposes: [ISISS/UNRELATED/BV-06, ISISS/UNRELATED/BV-12]
  - id: SS-9.1-b
    clause: EN 300 392-9 9.1
    role: source
    level: shall
    text: One for the radio's home SwMI goes to the network of its ITSI.
    purposes: [ISISS/UNRELATED/BV-07]
  - id: SS-9.1-c
    clause: EN 300 392-9 9.1
    role: source
    level: shall
    text: A radio's SS PDU for the end SwMI of its call goes unchanged along that call, addressed to the SwMI.
    purposes: [ISISS/RELATED/BV-04]
  - id: SS-9.1-d
    clause: EN 300 392-9 9.1
    role: serving
    level: shall
    text: An SS PDU for the radio's own SwMI, or in a call within it, stays inside that SwMI.
    untestable: No other SwMI takes part.
  - id: SS-9.2.1-a
    clause: EN 300 392-9 9.2.1
    role: source
    level: shall
    text: A home SwMI sends an SS PDU for its migrated subscriber to the visited SwMI, addressed to that radio.
    purposes: [ISISS/UNRELATED/BV-08]
  - id: SS-9.2.1-b
    clause: EN 300 392-9 9.2.1
    role: source
    level: shall
    text: An SS PDU for another network's subscriber goes to that one's home SwMI, addressed to the radio.
    purposes: [ISISS/UNRELATED/BV-09]
  - id: SS-9.2.2-a
    clause: EN 300 392-9 9.2.2
    role: source
    level: shall
    text: A group's home SwMI sends an SS PDU for the group to every SwMI where it is attached, addressed to the group.
    purposes: [ISISS/UNRELATED/BV-10]
  - id: SS-9.2.2-b
    clause: EN 300 392-9 9.2.2
    role: source
    level: shall
    text: It sends a call related one to every participating SwMI, addressed to the radios.
    untestable: Neither SS-CRT nor SS-AS is known to address a group in a call, and no other service can be invoked.
  - id: SS-9.2.3-a
    clause: EN 300 392-9 9.2.3
    role: destination
    level: shall
    text: Call related SS PDUs that are addressed to the radios are given to those in the call.
    purposes: [ISISS/RELATED/BV-01, ISISS/RELATED/BV-02, ISISS/RELATED/BV-05, ISISS/RELATED/BV-06]
  - id: SS-9.2.3-b
    clause: EN 300 392-9 9.2.3
    role: destination
    level: shall
    text: Call unrelated SS PDUs that are addressed to a radio or a group are given to that radio, or to the group's members.
    purposes: [ISISS/UNRELATED/BV-01, ISISS/UNRELATED/BV-03, ISISS/UNRELATED/BV-04]
  - id: SS-10.3.1-a
    clause: EN 300 392-9 10.3.1
    role: any
    level: shall
    text: Call related SS PDUs travel in APDUs of their own, as in table 26, even in a message that holds a call PDU.
    purposes: [ISISS/RELATED/BV-02, ISISS/RELATED/BV-04]
  - id: SS-10.3.1-b
    clause: EN 300 392-9 10.3.1
    role: any
    level: shall
    text: Call unrelated SS PDUs travel as in table 27, on a call-independent connection.
    purposes: [ISISS/UNRELATED/BV-01, ISISS/UNRELATED/BV-06, ISISS/UNRELATED/BV-11, ISISS/UNRELATED/BV-12]
  - id: SS-10.3.1-c
    clause: EN 300 392-9 10.3.1
    role: destination
    level: shall
    text: An address that is an SSI alone belongs to the receiving SwMI's network.
    purposes: [ISISS/UNRELATED/BV-02, ISISS/UNRELATED/BV-06, ISISS/UNRELATED/BV-08]
  - id: SS-10.3.1-d
    clause: EN 300 392-9 10.3.1
    role: source
    level: shall
    text: The source and destination entities are both anfIsiss.
    purposes: [ISISS/RELATED/BV-04, ISISS/UNRELATED/BV-06]
  - id: SS-10.3.1-e
    clause: EN 300 392-9 10.3.1
    role: any
    level: shall
    text: There is at least one SS PDU, each after its length in bits. Routeings 4 and 7 and the short number address are not used.
    purposes: [ISISS/INVALID/BI-01, ISISS/INVALID/BI-02, ISISS/INVALID/BI-03, ISISS/INVALID/BI-04]
  - id: SS-10.3.2-a
    clause: EN 300 392-9 10.3.2
    role: destination
    level: shall
    text: One ANF-ISISS PDU may hold several SS PDUs, and each is dealt with.
    purposes: [ISISS/RELATED/BV-03, ISISS/UNRELATED/BV-05, ISISS/UNSUPPORTED/BI-06]
  - id: SS-10.3.2-b
    clause: EN 300 392-9 10.3.2
    role: source
    level: should
    text: SS PDUs for different radios do not share an ANF-ISISS PDU.
    untestable: The PDU has room for one destination, and only a service's own standard tells whom an SS PDU is meant for.
  - id: SS-11.1.0-a
    clause: EN 300 392-9 11.1.0
    role: destination
    level: shall
    text: Service information in a call PDU's own elements causes no ANF-ISISS error.
    purposes: [AS/ABSENT/BV-01]
  - id: SS-11.1.0-b
    clause: EN 300 392-9 11.1.0
    role: destination
    level: shall
    text: An SS PDU for a radio that is absent gets the service's own rejection, in a clearing message or another.
    untestable: That rejection is defined by each service's own standard. SS-CRT has none, and the text of SS-AS is not held.
  - id: SS-11.1.0-c
    clause: EN 300 392-9 11.1.0
    role: destination
    level: shall
    text: A segmentation error gets incompleteTetraPDU, before any other error.
    untestable: Segmenting an APDU is defined in EN 300 392-3-10, whose text is not held.
  - id: SS-11.1.2-a
    clause: EN 300 392-9 11.1.2
    role: destination
    level: shall
    text: SS PDUs for the SwMI of services that it lacks get requestNotSupported, which lists each such SS type and no other.
    purposes: [ISISS/UNSUPPORTED/BI-01, ISISS/UNSUPPORTED/BI-02, ISISS/UNSUPPORTED/BI-03, ISISS/UNSUPPORTED/BI-04, ISISS/UNSUPPORTED/BI-05, ISISS/UNSUPPORTED/BI-06, ISISS/UNSUPPORTED/BI-07, CRT/ABSENT/BI-01, AS/ABSENT/BI-01]
  - id: SS-11.1.2-b
    clause: EN 300 392-9 11.1.2
    role: destination
    level: shall
    text: An action that it lacks, of a service that it has, is listed by SS type and SS PDU type, beside any unsupported services.
    purposes: [ISISS/UNSUPPORTED/BI-08, ISISS/UNSUPPORTED/BI-09, AS/ABSENT/BI-02]
  - id: SS-11.1.2-c
    clause: EN 300 392-9 11.1.2
    role: destination
    level: should
    text: A SwMI without SS-AL sends that error in a message that clears the call.
    purposes: [ISISS/UNSUPPORTED/BI-11]
  - id: SS-11.1.2-d
    clause: EN 300 392-3-9 7.4.3
    role: destination
    level: shall
    text: requestNotSupported goes before invalidInfoElement, and only one error is sent.
    purposes: [ISISS/UNSUPPORTED/BI-10]
  - id: SS-11.1.3.1-a
    clause: EN 300 392-9 11.1.3.1
    role: destination
    level: shall
    text: A SwMI with no ANF-ISISS entity answers with Reject, unrecognizedOperation.
    purposes: [ISISS/UNSUPPORTED/BI-12, ISISS/UNSUPPORTED/BI-13]
  - id: SS-11.1.3.1-b
    clause: EN 300 392-9 11.1.3.1
    role: source
    level: should
    text: A call goes on after that Reject.
    purposes: [ISISS/SOURCE/BO-01]
  - id: SS-11.1.4.1-a
    clause: EN 300 392-9 11.1.4.1
    role: destination
    level: shall
    text: An invalid element gets invalidInfoElement or unspecified, or else a Reject (11.1.4.2).
    purposes: [ISISS/INVALID/BI-01, ISISS/INVALID/BI-02, ISISS/INVALID/BI-03, ISISS/INVALID/BI-04, ISISS/INVALID/BI-05, ISISS/INVALID/BI-06]
  - id: SS-11.1.4.1-b
    clause: EN 300 392-3-9 7.4.3
    role: destination
    level: shall
    text: invalidInfoElement names the SS PDU by its two types, and gives the element's type and its position in that SS PDU.
    purposes: [ISISS/INVALID/BI-05, ISISS/INVALID/BI-06]
  - id: SS-11.1.4.1-c
    clause: EN 300 392-9 11.1.4.1
    role: source
    level: should
    text: An ANF-ISISS PDU that is refused as incomplete, invalid or for no stated reason is sent again.
    purposes: [ISISS/SOURCE/BO-05]
  - id: SS-11.1.4.1-d
    clause: EN 300 392-3-9 7.4.3
    role: destination
    level: should
    text: Every invalid SS PDU is listed. The clause demands it only of those that were detected, so stopping at the first is a warning.
    purposes: [ISISS/INVALID/BI-08]
  - id: SS-11.1.4.2-a
    clause: EN 300 392-9 11.1.4.2
    role: destination
    level: shall
    text: An invalid Invoke APDU gets a Reject, with mistypedArgument or a general problem.
    purposes: [ISISS/INVALID/BI-07]
  - id: SS-11.1.4.2-b
    clause: EN 300 392-9 11.1.4.2
    role: source
    level: should
    text: An APDU that is rejected as invalid is sent again.
    purposes: [ISISS/SOURCE/BO-06]
  - id: SS-11.1.4.2-c
    clause: EN 300 392-9 11.1.4.2
    role: source
    level: shall
    text: If a service cannot do without the other SwMI, the call is cleared when its APDU is refused.
    untestable: That holds only for SS-AL, whose text is not held.
  - id: SS-11.2.1-a
    clause: EN 300 392-9 11.2.1
    role: serving
    level: shall
    text: A radio is told when its own SwMI lacks a service, for SS-AL in D-RELEASE.
    untestable: It concerns only the air interface.
  - id: SS-11.2.2-a
    clause: EN 300 392-9 11.2.2
    role: source
    level: shall
    text: A radio is told "service not supported" when the other SwMI lists that service, or has no ANF-ISISS entity.
    purposes: [ISISS/SOURCE/BO-02, ISISS/SOURCE/BO-03]
  - id: SS-11.2.2-b
    clause: EN 300 392-9 11.2.2
    role: source
    level: shall
    text: It is told "action not supported" when the other SwMI lists that action.
    purposes: [ISISS/SOURCE/BO-04]
  - id: SS-11.2.2-c
    clause: EN 300 392-9 11.2.2
    role: source
    level: should
    text: After any other failure on the ISI it is told "ISI problem".
    purposes: [ISISS/SOURCE/BO-07]
