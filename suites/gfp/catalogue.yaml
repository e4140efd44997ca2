# EN 300 392-3-9 clause 7.4: the APDU that carries every ISI PDU.
format: 1
requirements:
  - id: GFP-7.4.1-a
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: shall
    text: Each PDU travels as the octet string tetraMessage in the argument of the operation tetraIsiMessage.
    purposes: [GFP/APDU/BV-01, GFP/APDU/BV-02, ISIIC/TERM/SETUP/BV-01]
  - id: GFP-7.4.1-b
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: shall
    text: A definite length below 128 is sent in the short form.
    purposes: [GFP/APDU/BV-01, ISIIC/TERM/SETUP/BV-01]
  - id: GFP-7.4.1-c
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: shall
    text: A length in the long form is sent in as few octets as possible.
    purposes: [GFP/LENGTH/BV-06]
  - id: GFP-7.4.1-d
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: shall
    text: Octet strings are sent in the primitive form.
    purposes: [GFP/APDU/BV-01, GFP/LENGTH/BV-06, ISIIC/TERM/SETUP/BV-01]
  - id: GFP-7.4.1-e
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: shall
    text: 'A receiver reads every BER length form: short, long and indefinite.'
    purposes: [GFP/LENGTH/BV-01, GFP/LENGTH/BV-02, GFP/LENGTH/BV-03, GFP/LENGTH/BV-04, GFP/LENGTH/BV-05]
  - id: GFP-7.4.1-f
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: shall
    text: The argument of an Invoke names the source and the destination ANF.
    purposes: [GFP/APDU/BV-01, GFP/APDU/BV-02]
  - id: GFP-7.4.1-g
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: shall
    text: All APDUs of a call carry that call's invoke id.
    purposes: [GFP/APDU/BV-01, GFP/APDU/BV-02, GFP/ID/BV-01, GFP/ID/BV-03, ISIIC/CALLED/ROUTE/BV-01]
  - id: GFP-7.4.1-h
    clause: EN 300 392-3-9 7.4.1
    role: originating
    level: shall
    text: Two calls between the same networks never share an invoke id.
    purposes: [GFP/ID/BV-02]
  - id: GFP-7.4.2-a
    clause: EN 300 392-3-9 7.4.2
    role: any
    level: shall
    text: A Result is used only where an ANF's standard defines its argument, which the individual call does not.
    purposes: [GFP/APDU/BV-01]
  - id: GFP-7.4.3-a
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: A PDU that is incomplete after a segmentation error gets the error incompleteTetraPDU.
    untestable: Segmenting an APDU is defined in EN 300 392-3-10, which the tester does not implement. PDUs cut short are tested under GFP-7.4.5-c.
  - id: GFP-7.4.3-b
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: A request for an unsupported service gets the error requestNotSupported.
    purposes: [GFP/ERROR/BI-18, ISIIC/ORIG/ROUTE/BI-01, ISIIC/NEW/GENERAL/BV-07, ISIIC/NEW/END/BV-06]
  - id: GFP-7.4.3-c
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: For the individual call, requestNotSupported has no parameter.
    purposes: [ISIIC/ORIG/ROUTE/BI-01, ISIIC/NEW/GENERAL/BV-07, ISIIC/NEW/END/BV-06]
  - id: GFP-7.4.3-d
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: A PDU with an element that cannot be understood gets the error invalidInfoElement.
    purposes:
      [GFP/ERROR/BI-01, GFP/ERROR/BI-02, GFP/ERROR/BI-03, GFP/ERROR/BI-04,
       GFP/ERROR/BI-05, GFP/ERROR/BI-06, GFP/ERROR/BI-07, GFP/ERROR/BI-08,
       GFP/ERROR/BI-09, GFP/ERROR/BI-10, GFP/ERROR/BI-17]
  - id: GFP-7.4.3-e
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: The parameter of invalidInfoElement gives the PDU type.
    purposes:
      [GFP/ERROR/BI-01, GFP/ERROR/BI-02, GFP/ERROR/BI-03, GFP/ERROR/BI-04,
       GFP/ERROR/BI-05, GFP/ERROR/BI-06, GFP/ERROR/BI-07, GFP/ERROR/BI-08,
       GFP/ERROR/BI-09, GFP/ERROR/BI-10]
  - id: GFP-7.4.3-f
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: The parameter of invalidInfoElement gives the type of the first bad element, and its position among the elements of that type.
    purposes:
      [GFP/ERROR/BI-01, GFP/ERROR/BI-02, GFP/ERROR/BI-03, GFP/ERROR/BI-04,
       GFP/ERROR/BI-05, GFP/ERROR/BI-06, GFP/ERROR/BI-07, GFP/ERROR/BI-08,
       GFP/ERROR/BI-09, GFP/ERROR/BI-10]
  - id: GFP-7.4.3-g
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: 'Of several errors only the one of highest rank is reported: incomplete, not supported, invalid element, unspecified.'
    purposes: [GFP/ERROR/BI-18]
  - id: GFP-7.4.3-h
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: A ReturnError carries the invoke id of the APDU that it answers.
    purposes:
      [GFP/ERROR/BI-01, GFP/ERROR/BI-02, GFP/ERROR/BI-03, GFP/ERROR/BI-04,
       GFP/ERROR/BI-05, GFP/ERROR/BI-06, GFP/ERROR/BI-07, GFP/ERROR/BI-11,
       GFP/ERROR/BI-12, GFP/ERROR/BI-13]
  - id: GFP-7.4.3-i
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: Only an Invoke gets a negative reply. After a ReturnError the SwMI may clear, try again or go on, and the call procedures still hold.
    purposes: [GFP/ERROR/BV-01, GFP/ERROR/BV-02, GFP/ERROR/BV-03, GFP/ERROR/BV-04]
  - id: GFP-7.4.4-a
    clause: EN 300 392-3-9 7.4.4
    role: any
    level: should
    text: An invoke id that another call between the two SwMIs is using is rejected with duplicateInvocation.
    purposes: [GFP/ID/BV-04, GFP/REJECT/BI-01, GFP/REJECT/BI-02]
  - id: GFP-7.4.4-b
    clause: EN 300 392-3-9 7.4.4
    role: any
    level: shall
    text: An operation other than tetraIsiMessage is rejected (7.4.5), with unrecognizedOperation or a general problem.
    purposes: [GFP/REJECT/BI-03, GFP/REJECT/BI-04, GFP/REJECT/BI-07]
  - id: GFP-7.4.4-c
    clause: EN 300 392-3-9 7.4.4
    role: any
    level: shall
    text: An Invoke for an ANF that the SwMI lacks is rejected with unrecognizedOperation.
    purposes: [GFP/REJECT/BI-05, GFP/REJECT/BI-06]
  - id: GFP-7.4.4-d
    clause: EN 300 392-3-9 7.4.4
    role: any
    level: shall
    text: An argument that is not an IsiArgument is rejected (7.4.5), with mistypedArgument or a general problem.
    purposes: [GFP/REJECT/BI-08, GFP/REJECT/BI-09, GFP/REJECT/BI-10]
  - id: GFP-7.4.4-e
    clause: EN 300 392-3-9 7.4.4
    role: any
    level: should
    text: An operation for which there are no resources is rejected with resourceLimitation.
    purposes: [GFP/REJECT/BV-01]
  - id: GFP-7.4.4-f
    clause: EN 300 392-3-9 7.4.4
    role: any
    level: should
    text: An operation that is refused because the connection is being released is rejected with initiator-releasing.
    untestable: It needs an APDU to cross the IUT's clearing message, after which neither carrier has a message that must bring the answer.
  - id: GFP-7.4.4-g
    clause: EN 300 392-3-9 7.4.4
    role: any
    level: shall
    text: Only an Invoke is rejected. After a Reject the SwMI may clear, try again or go on, and the call procedures still hold.
    purposes: [GFP/REJECT/BV-02, GFP/REJECT/BV-03, GFP/REJECT/BV-04, GFP/REJECT/BV-05]
  - id: GFP-7.4.5-a
    clause: EN 300 392-3-9 7.4.5
    role: any
    level: shall
    text: Without errors, every PDU is sent in an Invoke.
    purposes: [GFP/APDU/BV-01, GFP/APDU/BV-02]
  - id: GFP-7.4.5-b
    clause: EN 300 392-3-9 7.4.5
    role: any
    level: shall
    text: An APDU whose header cannot be read is answered with a Reject.
    purposes: [GFP/REJECT/BI-11, GFP/REJECT/BI-12, GFP/REJECT/BI-13]
  - id: GFP-7.4.5-c
    clause: EN 300 392-3-9 7.4.5
    role: any
    level: shall
    text: A PDU that the ANF cannot read, or whose parameters it does not support, is answered with a ReturnError.
    purposes:
      [GFP/ERROR/BI-01, GFP/ERROR/BI-02, GFP/ERROR/BI-03, GFP/ERROR/BI-04,
       GFP/ERROR/BI-05, GFP/ERROR/BI-11, GFP/ERROR/BI-12, GFP/ERROR/BI-13,
       GFP/ERROR/BI-14, GFP/ERROR/BI-15, GFP/ERROR/BI-16]
  - id: GFP-7.4.5-d
    clause: EN 300 392-3-9 7.4.5
    role: any
    level: shall
    text: A SwMI that supports a PDU's optional and proprietary elements reports no error for them.
    purposes: [GFP/LENGTH/BV-05, GFP/ERROR/BI-17, ISIIC/ORIG/SETUP/BV-18, ISIIC/ORIG/SETUP/BV-22, ISIIC/TERM/SETUP/BV-17, ISIIC/TERM/SETUP/BV-18]
