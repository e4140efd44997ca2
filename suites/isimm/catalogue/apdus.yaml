# What EN 300 392-3-9 clause 7.4 says of mobility management in particular.
format: 1
requirements:
  - id: MM-GFP-7.4.1-a
    clause: EN 300 392-3-9 7.4.1
    role: any
    level: should
    text: The APDUs of one sequence of call-independent PDUs have one invoke id.
    purposes: [ISIMM/APDU/ID/BV-01]
  - id: MM-GFP-7.4.3-a
    clause: EN 300 392-3-9 7.4.3
    role: any
    level: shall
    text: For ANF-ISIMM, requestNotSupported lists the PDU types that are not supported.
    purposes: [ISIMM/APDU/ERROR/BI-01, ISIMM/APDU/ERROR/BI-02, ISIMM/VISITED/PROFILE/BI-03]
  - id: MM-GFP-7.4.5-a
    clause: EN 300 392-3-9 7.4.5
    role: any
    level: shall
    text: The SwMI that invokes a service takes the first answer in a Result APDU as it would in an Invoke.
    purposes:
      [ISIMM/APDU/RESULT/BV-01, ISIMM/APDU/RESULT/BV-02, ISIMM/APDU/RESULT/BV-03, ISIMM/APDU/RESULT/BV-04,
       ISIMM/APDU/RESULT/BV-05]
  - id: MM-GFP-7.4.5-b
    clause: EN 300 392-3-9 7.4.5
    role: any
    level: shall
    text: Only the first answer to the first Invoke of a service may be a Result APDU; every other PDU is in an Invoke.
    purposes: [ISIMM/APDU/RESULT/BV-03, ISIMM/APDU/RESULT/BV-06, ISIMM/APDU/RESULT/BV-07]
  - id: MM-GFP-7.4.5-c
    clause: EN 300 392-3-9 7.4.5
    role: any
    level: shall
    text: A mobility PDU that cannot be read gets a ReturnError, unless its service rejects it.
    purposes: [ISIMM/APDU/ERROR/BI-01, ISIMM/APDU/ERROR/BI-03, ISIMM/HOME/REJECT/BI-07, ISIMM/PREVIOUS/REMOVE/BI-02]
