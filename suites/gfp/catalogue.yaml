# EN 300 392-3-9 clause 7.4: the APDU that carries every ISI PDU.
format: 1
requirements:
  - id: GFP-7.4.1-a
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: shall
    text: Each PDU travels as the octet string tetraMessage in the argument of the operation tetraIsiMessage.
    purposes: []
  - id: GFP-7.4.1-b
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: shall
    text: A definite length below 128 is sent in the short form.
    purposes: []
  - id: GFP-7.4.1-c
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: shall
    text: A length in the long form is sent in as few octets as possible.
    purposes: []
  - id: GFP-7.4.1-d
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: shall
    text: Octet strings are sent in the primitive form.
    purposes: []
  - id: GFP-7.4.1-e
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: shall
    text: 'A receiver reads every BER length form: short, long and indefinite.'
    purposes: []
  - id: GFP-7.4.1-f
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: shall
    text: The argument of an Invoke names the source and the destination ANF.
    purposes: []
  - id: GFP-7.4.1-g
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: shall
    text: All APDUs of a call carry that call's invoke id.
    purposes: []
  - id: GFP-7.4.1-h
    clause: EN 300 392-3-9 7.4.1
    role: originating
    level: shall
    text: Two calls between the same networks never share an invoke id.
    purposes: []
  - id: GFP-7.4.1-i
    clause: EN 300 392-3-9 7.4.1
    role: originating
    level: should
    text: The invoke id has 2 octets on PSS1, and on SIP 5 that begin with the originating MNI (annex B).
    purposes: []
  - id: GFP-7.4.2-a
    clause: EN 300 392-3-9 7.4.2
    role: any
    level: shall
    text: A Result is used only where an ANF's standard defines its argument, which the individual call does not.
    purposes: []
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
    purposes: []
  - id: GFP-7.4.3-c
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: For the individual call, requestNotSupported has no parameter.
    purposes: []
  - id: GFP-7.4.3-d
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: A PDU with an element that cannot be understood gets the error invalidInfoElement.
    purposes: []
  - id: GFP-7.4.3-e
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: The parameter of invalidInfoElement gives the PDU type.
    purposes: []
  - id: GFP-7.4.3-f
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: The parameter of invalidInfoElement gives the type of the first bad element, and its position among the elements of that type.
    purposes: []
  - id: GFP-7.4.3-g
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: 'Of several errors only the one of highest rank is reported: incomplete, not supported, invalid element, unspecified.'
    purposes: []
  - id: GFP-7.4.3-h
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: A ReturnError carries the invoke id of the APDU that it answers.
    purposes: []
  - id: GFP-7.4.3-i
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: A SwMI that receives a ReturnError may clear the connection or go on, and stays in service.
    purposes: []
  - id: GFP-7.4.4-a
    clause: EN 300 392-3-9 7.4.4
    role: any
    level: shall
    text: An invoke id that another call between the two SwMIs is using is rejected with duplicateInvocation.
    purposes: []
  - id: GFP-7.4.4-b
    clause: EN 300 392-3-9 7.4.4
    role: any
    level: shall
    text: An operation other than tetraIsiMessage is rejected with unrecognizedOperation.
    purposes: []
  - id: GFP-7.4.4-c
    clause: EN 300 392-3-9 7.4.4
    role: any
    level: shall
    text: An Invoke for an ANF that the SwMI lacks is rejected with unrecognizedOperation.
    purposes: []
  - id: GFP-7.4.4-d
    clause: EN 300 392-3-9 7.4.4
    role: any
    level: shall
    text: An argument that is not an IsiArgument is rejected with mistypedArgument.
    purposes: []
  - id: GFP-7.4.4-e
    clause: EN 300 392-3-9 7.4.4
    role: any
    level: shall
    text: An operation for which there are no resources is rejected with resourceLimitation.
    purposes: []
  - id: GFP-7.4.4-f
    clause: EN 300 392-3-9 7.4.4
    role: any
    level: shall
    text: An operation that is refused because the connection is being released is rejected with initiator-releasing.
    untestable: It needs an APDU to cross the IUT's clearing message, after which neither carrier has a message that must bring the answer.
  - id: GFP-7.4.4-g
    clause: EN 300 392-3-9 7.4.4
    role: any
    level: shall
    text: A SwMI that receives a Reject may clear the connection or go on, and stays in service.
    purposes: []
  - id: GFP-7.4.5-a
    clause: EN 300 392-3-9 7.4.5
    role: any
    level: shall
    text: Without errors, every PDU is sent in an Invoke.
    purposes: []
  - id: GFP-7.4.5-b
    clause: EN 300 392-3-9 7.4.5
    role: any
    level: shall
    text: An APDU whose header cannot be read is answered with a Reject.
    purposes: []
  - id: GFP-7.4.5-c
    clause: EN 300 392-3-9 7.4.5
    role: any
    level: shall
    text: A PDU that the ANF cannot read, or whose parameters it does not support, is answered with a ReturnError.
    purposes: []
  - id: GFP-7.4.5-d
    clause: EN 300 392-3-9 7.4.5
    role: any
    level: shall
    text: A PDU that keeps to the encoding rules is not an error, whatever optional or proprietary elements it holds.
    purposes: []
